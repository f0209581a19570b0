<script setup lang="ts">
import { computed } from 'vue'
import { describeField } from '../../../src-solver/project/describe'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ path: string; min: number; max: number; step: number }>()

const store = useProjectStore()
const field = computed(() => describeField(store.project, props.path))
let gesture = Symbol()

function slide(event: Event): void {
  store.edit({ [props.path]: Number((event.target as HTMLInputElement).valueAsNumber.toPrecision(10)) }, gesture)
}

function release(): void {
  gesture = Symbol()
}
</script>

<template>
  <!-- The field above it takes the arrow keys, so it is no stop of its own. -->
  <input
    type="range"
    tabindex="-1"
    :aria-label="`Slide ${field.label.toLowerCase()}`"
    :min="Math.max(min, field.min ?? min)"
    :max="Math.min(max, field.max ?? max)"
    :step="step"
    :value="field.value"
    @input="slide"
    @change="release"
  />
</template>

<style scoped>
input {
  width: 100%;
  height: 14px;
  margin: 6px 0 0;
  display: block;
  background: linear-gradient(var(--border-strong) 0 0) center / 100% 2px no-repeat;
  appearance: none;
  cursor: ew-resize;
}
input::-webkit-slider-thumb {
  width: 13px;
  height: 13px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
  appearance: none;
}
input:active::-webkit-slider-thumb {
  background: var(--accent);
}
</style>
