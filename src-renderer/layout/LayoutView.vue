<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import BenchPanel from './bench/BenchPanel.vue'
import InspectorPanel from './inspector/InspectorPanel.vue'

// The chart library is large, and the bench need not wait for it.
const EfficiencyCurve = defineAsyncComponent(() => import('../results/EfficiencyCurve.vue'))
</script>

<template>
  <div class="layout">
    <BenchPanel />
    <InspectorPanel class="side" />
    <div class="curve card"><EfficiencyCurve /></div>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: clamp(292px, 42%, 410px) minmax(240px, 1fr) / minmax(0, 1fr) clamp(348px, 21vw, 420px);
  gap: var(--gap);
  height: 100%;
  min-height: 568px;
  padding: var(--gap);
}
.side {
  grid-row: span 2;
}
.curve {
  overflow: hidden;
}
</style>
