<script setup lang="ts">
import { useSolveStore } from '../stores/solve'
import EmptyState from '../ui/EmptyState.vue'
import UiButton from '../ui/UiButton.vue'

defineProps<{
  /** Such as "The best cut needs" */ needs: string
  /** The beam is there, and the analysis is under way. */ hasBeam?: boolean
  failure?: string
}>()
const solve = useSolveStore()
</script>

<template>
  <EmptyState v-if="failure" title="This could not be worked out">{{ failure }}</EmptyState>
  <EmptyState v-else-if="hasBeam || solve.isBusy" title="Working it out…" />
  <EmptyState v-else :title="`${needs} the solved beam`">
    <template v-if="solve.failure">{{ solve.failure.message }}</template>
    <UiButton v-else variant="primary" @click="solve.run()">Solve this design</UiButton>
  </EmptyState>
</template>
