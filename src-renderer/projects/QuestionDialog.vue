<script lang="ts">
export interface Question<Choice extends string = string> {
  title: string
  description: string
  /** The one that loses something */
  risky: Choice
  /** The one that loses nothing */
  safe?: Choice
}
</script>

<script setup lang="ts">
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'

defineProps<Question>()
const emit = defineEmits<{ answer: [choice?: string] }>()
</script>

<template>
  <UiDialog open :title="title" :description="description" @update:open="emit('answer')">
    <template #actions>
      <!-- The first button gets the focus, so the risky one comes last and is only drawn first. -->
      <UiButton v-if="safe" class="safe" variant="primary" @click="emit('answer', safe)">{{ safe }}</UiButton>
      <UiButton @click="emit('answer')">Cancel</UiButton>
      <UiButton class="risky" variant="danger" @click="emit('answer', risky)">{{ risky }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.safe {
  order: 1;
}
.risky {
  order: -1;
  margin-right: auto;
}
</style>
