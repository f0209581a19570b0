<script setup lang="ts">
import { computed } from 'vue'
import type { Plots } from '../../src-solver/views/compare'
import PlotChart from '../charts/PlotChart.vue'

const COLUMNS = 6

const { plots } = defineProps<{ plots: Plots }>()

/** Maps get rows of their own, in pairs where a pinned one stands beside each. An odd plot out is the first, and wide. */
const spans = computed(() => {
  const keys = Object.keys(plots)
  const groups = [false, true].map((maps) => keys.filter((key) => (plots[key].kind === 'map') === maps))
  const entries = groups.flatMap((group) => {
    const inThrees = group.length === 3 && keys.length > 4
    const span = (index: number): number => (index === 0 && group.length % 2 === 1 ? COLUMNS : COLUMNS / 2)
    return group.map((key, index) => [key, inThrees ? COLUMNS / 3 : span(index)] as const)
  })
  return Object.fromEntries(entries)
})
</script>

<template>
  <div class="grid" :style="{ gridTemplateColumns: `repeat(${COLUMNS}, minmax(0, 1fr))` }">
    <div v-for="(span, key) in spans" :key="key" class="card" :style="{ gridColumn: `span ${span}` }">
      <PlotChart :plot="plots[key]" />
    </div>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-auto-rows: minmax(245px, 1fr);
  gap: var(--gap);
  min-width: 0;
}
</style>
