<script setup lang="ts">
import { computed } from 'vue'
import { layOutLabels, legibleNotes } from './label-layout'
import type { Note, Projection, Size } from './scene'

const { notes, project, size } = defineProps<{ notes: Note[]; project: Projection; size: Size }>()

const legible = computed(() => legibleNotes(notes, project))
const lines = computed(() =>
  legible.value.flatMap(({ lines, style }) => lines.map((line) => ({ style, points: line.map(project).join(' ') }))),
)
const labels = computed(() => layOutLabels(legible.value, project, size))
</script>

<template>
  <g>
    <polyline v-for="({ points, style }, index) in lines" :key="index" :points="points" :class="style" />
    <text
      v-for="({ text, left, top, style, isName }, index) in labels"
      :key="index"
      :x="left"
      :y="top"
      :class="[style, { name: isName }]"
      >{{ text }}</text
    >
  </g>
</template>

<style scoped>
g {
  color: var(--text);
}
.pump {
  color: var(--pump);
}
.terahertz {
  color: var(--terahertz);
}
polyline {
  fill: none;
  stroke: currentColor;
  stroke-linejoin: round;
  opacity: 0.75;
}
polyline:is(.pump, .terahertz) {
  stroke-width: 1.5;
  opacity: 1;
}
polyline.normal {
  stroke-dasharray: 4 3;
}
text {
  fill: currentColor;
  stroke: var(--surface);
  stroke-width: 3;
  stroke-linejoin: round;
  stroke-opacity: 0.75;
  paint-order: stroke;
  font-size: 12px;
  text-anchor: middle;
  dominant-baseline: central;
}
.name {
  font-weight: 650;
}
</style>
