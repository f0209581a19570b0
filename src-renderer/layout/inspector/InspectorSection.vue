<script setup lang="ts">
defineProps<{ title?: string }>()
</script>

<template>
  <div class="section stack">
    <h3 v-if="title" class="muted">{{ title }}</h3>
    <slot />
  </div>
</template>

<style scoped>
.section {
  gap: 6px;
  padding: 9px 14px 10px;
  border-bottom: 1px solid var(--border);
}
h3 {
  font-size: 11px;
  letter-spacing: 0.04em;
  text-transform: uppercase;
}
</style>
