<script setup lang="ts">
import { ref } from 'vue'
import { useProjectStore } from '../stores/project'
import { provideCommands } from '../ui/commands'
import CalculatorDialog from './CalculatorDialog.vue'
import { useStages } from './design/use-stages'

const store = useProjectStore()
const { canAdd, canRemove, insert, move, remove } = useStages()
const showsCalculator = ref(false)
const last = (): number => store.project.stages.length - 1

provideCommands({
  'stage.add': { run: () => insert(last() + 1, last()), enabled: canAdd },
  'stage.duplicate': { run: () => insert(store.stageIndex + 1, store.stageIndex), enabled: canAdd },
  'stage.remove': { run: () => remove(store.stageIndex), enabled: canRemove },
  'stage.earlier': { run: () => move(store.stageIndex, store.stageIndex - 1), enabled: () => store.stageIndex > 0 },
  'stage.later': { run: () => move(store.stageIndex, store.stageIndex + 1), enabled: () => store.stageIndex < last() },
  'design.calculator': { run: () => (showsCalculator.value = true) },
})
</script>

<template>
  <CalculatorDialog v-if="showsCalculator" @close="showsCalculator = false" />
</template>
