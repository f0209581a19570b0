<script setup lang="ts">
import { defineAsyncComponent, type Component } from 'vue'
import BenchPanel from './bench/BenchPanel.vue'
import InspectorPanel from './inspector/InspectorPanel.vue'

const [load] = Object.values(import.meta.glob<Component>('../results/EfficiencyCurve.vue'))
const EfficiencyCurve = load && defineAsyncComponent(load)
</script>

<template>
  <div class="layout">
    <BenchPanel />
    <InspectorPanel class="side" />
    <div class="curve card"><EfficiencyCurve v-if="EfficiencyCurve" /></div>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: minmax(292px, 1fr) minmax(240px, 1fr) / minmax(0, 1fr) clamp(348px, 21vw, 420px);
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
