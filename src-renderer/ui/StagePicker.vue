<script setup lang="ts">
import { computed } from 'vue'
import { useProjectStore } from '../stores/project'
import StageDot from './StageDot.vue'
import UiSegmented from './UiSegmented.vue'

const MOST_NAMED = 4

const store = useProjectStore()
const choices = computed(() => {
  const { stages } = store.project
  return Object.fromEntries(
    stages.map((_, index) => [index, `${stages.length > MOST_NAMED ? '' : 'Stage '}${index + 1}`]),
  )
})
</script>

<template>
  <UiSegmented
    v-slot="{ id }"
    label="Stage"
    :choices="choices"
    :model-value="String(store.stageIndex)"
    @update:model-value="store.stageIndex = Number($event)"
  >
    <StageDot :index="Number(id)" />
  </UiSegmented>
</template>
