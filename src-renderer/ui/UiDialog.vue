<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import UiButton from './UiButton.vue'

const { width = 480 } = defineProps<{ title: string; description?: string; /** px */ width?: number }>()
const open = defineModel<boolean>('open', { required: true })
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent class="dialog" :style="{ width: `${width}px` }" @interact-outside.prevent>
        <div class="dialog-head">
          <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
        </div>
        <div v-if="$slots.default" class="dialog-body"><slot /></div>
        <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
        <UiButton class="dialog-close" :icon="X" label="Close" variant="ghost" @click="open = false" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: rgb(10 14 22 / 50%);
}
.dialog {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 32px);
  height: fit-content;
  max-height: calc(100vh - 32px);
  margin: auto;
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
}
.dialog-head {
  padding: 16px 48px 12px 20px;
  overflow-wrap: anywhere;
}
.dialog-title {
  margin-bottom: 2px;
  font-size: 15px;
}
.dialog-body {
  min-height: 0;
  padding: 4px 20px 20px;
  overflow: auto;
}
.dialog-actions {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
