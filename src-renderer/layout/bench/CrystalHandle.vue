<script setup lang="ts">
import { computed } from 'vue'
import { describeField } from '../../../src-solver/project/describe'
import { useProjectStore } from '../../stores/project'
import { useViewStore } from '../../stores/view'
import { followPointer } from './follow-pointer'
import { CRYSTAL } from './geometry'

const KEY_STEPS: Record<string, number> = { ArrowRight: 5, ArrowUp: 5, ArrowLeft: -5, ArrowDown: -5 }

const props = defineProps<{ stage: number; x: number; /** On the screen */ pixelsPerMm: number }>()
const emit = defineEmits<{ /** True while the end is in hand */ hold: [isHeld: boolean] }>()

const store = useProjectStore()
const view = useViewStore()
const field = computed(() => describeField(store.project, `stages.${props.stage}.crystal.lengthMm`))
const length = computed(() => field.value.value as number)
/** A round number of mm near one px */
const step = computed(() => 10 ** Math.floor(Math.log10(1 / props.pixelsPerMm)))

function setLength(value: number, gesture?: symbol): void {
  const { path, min, max } = field.value
  const rounded = Number((Math.round(value / step.value) * step.value).toPrecision(10))
  store.edit({ [path]: Math.min(max!, Math.max(min!, step.value, rounded)) }, gesture)
}

function grab(press: PointerEvent): void {
  const [start, gesture] = [length.value, Symbol()]
  followPointer(press, {
    move({ clientX }) {
      emit('hold', true)
      setLength(start + (clientX - press.clientX) / props.pixelsPerMm, gesture)
    },
    end(release) {
      if (!release) store.edit({ [field.value.path]: start }, gesture)
      emit('hold', false)
    },
  })
}

function onKey(event: KeyboardEvent): void {
  if (!(event.key in KEY_STEPS)) return
  event.preventDefault()
  event.stopPropagation()
  setLength(length.value + KEY_STEPS[event.key] * step.value * (event.shiftKey ? 10 : 1))
}
</script>

<template>
  <g
    class="handle"
    role="slider"
    :aria-label="`End of crystal ${stage + 1}`"
    :aria-valuenow="length"
    :aria-valuetext="`${length} mm`"
    :aria-valuemin="field.min"
    :aria-valuemax="field.max"
    :tabindex="view.part === 'crystal' && store.stageIndex === stage ? 0 : -1"
    :transform="`translate(${x} ${CRYSTAL.top})`"
    @focus="view.select('crystal', stage)"
    @pointerdown.stop="grab"
    @keydown="onKey"
  >
    <title>Drag to change the length</title>
    <rect x="-9" y="-24" width="16" :height="CRYSTAL.bottom - CRYSTAL.top + 24" fill="transparent" />
    <rect class="knob" x="-8" y="-22" width="16" height="14" rx="4" />
    <path d="M-1.5 -18 l-3 3 3 3 z M1.5 -18 l3 3 -3 3 z" />
  </g>
</template>

<style scoped>
.handle {
  outline: 0;
  cursor: ew-resize;
  touch-action: none;
}
.knob {
  fill: var(--surface);
  stroke: var(--stage);
}
path {
  fill: var(--stage);
}
.handle:is(:hover, :active, :focus-visible) .knob {
  fill: var(--stage);
}
.handle:focus-visible .knob {
  stroke-width: 4;
}
.handle:is(:hover, :active, :focus-visible) path {
  fill: var(--surface);
}
</style>
