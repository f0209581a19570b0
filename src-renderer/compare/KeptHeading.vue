<script setup lang="ts">
import { Pin, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { useKeptStore } from '../stores/kept'
import { formatDuration } from '../ui/format'
import TextField from '../ui/TextField.vue'
import { toast, toastError } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'

const { index } = defineProps<{ index: number }>()

const kept = useKeptStore()
const design = computed(() => kept.designs[index])
const outcome = computed(() => kept.outcomeOf(index))
const isPinned = computed(() => kept.pinnedIndex === index)

function tried(action: () => void): void {
  try {
    action()
  } catch (error) {
    toastError(error)
  }
}

function remove(): void {
  const [removed, place] = [design.value, index]
  kept.store(kept.designs.toSpliced(place, 1))
  if (removed.name === '') return
  const run = (): void => tried(() => kept.store(kept.designs.toSpliced(place, 0, { ...removed, pinned: undefined })))
  toast(`Removed the design “${removed.name}”.`, 'info', { label: 'Keep it', run })
}
</script>

<template>
  <div class="heading stack">
    <TextField
      bare
      :label="`Name of kept design ${index + 1}`"
      :model-value="design.name"
      placeholder="Name it to keep it"
      @update:model-value="(name) => name.trim() && tried(() => kept.rename(index, name.trim()))"
    />
    <div class="row actions">
      <UiButton
        :disabled="kept.isOpenDesign(index)"
        title="Makes this the open design. Undo takes it back."
        @click="tried(() => kept.restore(index))"
      >
        {{ kept.isOpenDesign(index) ? 'In use' : 'Use' }}
      </UiButton>
      <UiButton
        variant="ghost"
        :icon="Pin"
        label="Show results against this design"
        :aria-pressed="isPinned"
        @click="kept.pin(isPinned ? -1 : index)"
      />
      <UiButton variant="ghost" :icon="Trash2" label="Remove this design" @click="remove" />
    </div>
    <p v-if="outcome.failure" class="failure small">{{ outcome.failure }}</p>
    <UiButton v-else-if="outcome.waiting" @click="kept.insist(index)">
      Solve, in {{ formatDuration(outcome.waiting.seconds) }} or more
    </UiButton>
  </div>
</template>

<style scoped>
.heading {
  --control: 26px;
  gap: 4px;
  width: 170px;
  margin-left: auto;
  color: var(--text);
  white-space: normal;
}
.actions {
  justify-content: flex-end;
  gap: 2px;
}
.failure {
  color: var(--bad);
  text-align: left;
}
</style>
