<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{
  variant?: 'primary' | 'ghost' | 'danger'
  icon?: Component
  /** Names a button that shows only its icon */
  label?: string
  type?: 'submit'
}>()
</script>

<template>
  <button
    :type="type ?? 'button'"
    :class="['button', variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control);
  padding: 0;
}
.ghost {
  border-color: transparent;
  background: none;
}
.danger {
  color: var(--bad);
}
.button:hover:enabled {
  background: var(--hover);
}
.button[aria-pressed='true']:enabled {
  background: var(--accent-soft);
  color: var(--accent);
}
.primary,
.primary:hover:enabled {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
.primary:hover:enabled {
  filter: brightness(1.08);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
