<script setup lang="ts">
import { X } from '@lucide/vue'
import { ref, watch } from 'vue'
import type { Progress } from '../../src-solver/base/task'
import { TimeLeft } from '../../src-solver/base/time-left'
import UiButton from './UiButton.vue'

const props = defineProps<{
  progress: Progress
  /** For work whose fraction is no measure of its pace: only its own `secondsLeft` is shown. */
  unpaced?: boolean
}>()
defineEmits<{ cancel: [] }>()

const clock = new TimeLeft()
const timeLeft = ref('')

watch(
  () => props.progress,
  (progress) => (timeLeft.value = props.unpaced && progress.secondsLeft === undefined ? '' : clock.after(progress)),
  { immediate: true },
)
</script>

<template>
  <div class="progress row">
    <span class="label">{{ progress.label }}</span>
    <div
      class="track"
      role="progressbar"
      :aria-label="progress.label"
      :aria-valuenow="Math.round(progress.fraction * 100)"
    >
      <div :style="{ width: `${progress.fraction * 100}%` }" />
    </div>
    <span class="muted number">{{ timeLeft }}</span>
    <UiButton :icon="X" variant="ghost" @click="$emit('cancel')">Cancel</UiButton>
  </div>
</template>

<style scoped>
.progress {
  min-width: 0;
}
.label {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.track {
  flex: 1 0 100px;
  height: 5px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.track > div {
  height: 100%;
  background: var(--accent);
}
</style>
