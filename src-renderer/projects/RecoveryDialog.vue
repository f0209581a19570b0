<script setup lang="ts">
import { shallowRef } from 'vue'
import type { AbandonedDraft } from '../../src-main/files/autosaves'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import { formatWhen } from './when'

const props = defineProps<{ drafts: AbandonedDraft[] }>()
const emit = defineEmits<{ answer: [draft?: AbandonedDraft]; discard: [id: string] }>()
const left = shallowRef(props.drafts)

function discard(draft: AbandonedDraft): void {
  emit('discard', draft.id)
  left.value = left.value.filter((other) => other !== draft)
  if (left.value.length === 0) emit('answer')
}
</script>

<template>
  <UiDialog
    open
    title="Recover unsaved work?"
    description="TeraStage stopped before these changes were saved. What you leave here is offered again next time."
    :width="600"
    @update:open="emit('answer')"
  >
    <ul class="stack">
      <li v-for="draft in left" :key="draft.id" class="card row">
        <div class="spacer">
          <h3>{{ draft.project.name || 'Untitled design' }}</h3>
          <p v-if="draft.file" class="muted small">{{ draft.file.path }}</p>
          <p class="muted small">Last changed {{ formatWhen(draft.savedAt) }}</p>
        </div>
        <UiButton variant="primary" @click="emit('answer', draft)">Recover</UiButton>
        <UiButton variant="danger" @click="discard(draft)">Discard</UiButton>
      </li>
    </ul>
    <template #actions><UiButton @click="emit('answer')">Not now</UiButton></template>
  </UiDialog>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
}
li {
  padding: 10px 12px;
  overflow-wrap: anywhere;
}
</style>
