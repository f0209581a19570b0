<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import { ref } from 'vue'
import { toast } from '../ui/toasts'
import { useWindowEvent } from './window-event'

const emit = defineEmits<{ drop: [file: File] }>()
const hovering = ref(false)

/** Takes a drag of files, unless a part of the page has taken it. */
function claim(event: DragEvent): boolean {
  const free = !event.defaultPrevented && Boolean(event.dataTransfer?.types.includes('Files'))
  if (free) event.preventDefault()
  return free
}

useWindowEvent('dragover', (event) => (hovering.value = claim(event)))
useWindowEvent('dragleave', (event) => (hovering.value &&= event.relatedTarget !== null))
useWindowEvent('drop', (event) => {
  hovering.value = false
  const files = claim(event) ? [...(event.dataTransfer?.files ?? [])] : []
  if (files.length > 1) toast('Drop one project at a time.')
  else if (files.length === 1) emit('drop', files[0])
})
</script>

<template>
  <div v-if="hovering" class="drop-target">
    <p class="row"><FileDown /> Drop a project to open it</p>
  </div>
</template>

<style scoped>
.drop-target {
  position: fixed;
  z-index: 40;
  inset: 8px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 10px;
  background: color-mix(in srgb, var(--accent-soft) 80%, transparent);
  pointer-events: none;
}
p {
  padding: 12px 20px;
  border-radius: 8px;
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: 15px;
  font-weight: 500;
}
</style>
