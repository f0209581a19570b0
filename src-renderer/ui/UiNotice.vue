<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'

const { kind = 'info' } = defineProps<{ kind?: 'info' | 'success' | 'warning' | 'error' }>()
const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert }
</script>

<template>
  <div :class="['notice', kind]" :role="kind === 'error' ? 'alert' : undefined">
    <component :is="ICONS[kind]" />
    <div class="spacer"><slot /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  gap: 8px;
  padding: 7px 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  overflow-wrap: anywhere;
}
svg {
  margin-top: 2px;
  color: var(--tone, var(--accent));
}
.success {
  --tone: var(--good);
  background: var(--good-soft);
}
.warning {
  --tone: var(--warn);
  background: var(--warn-soft);
}
.error {
  --tone: var(--bad);
  background: var(--bad-soft);
}
</style>
