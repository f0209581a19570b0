<script setup lang="ts">
import { computed } from 'vue'
import { useProjectStore } from '../../stores/project'
import { useSolveStore } from '../../stores/solve'
import { locate, useViewStore, type Part } from '../../stores/view'
import { CAPTION } from './geometry'

const props = defineProps<{
  part: Part
  stage?: number
  label: string
  /** What can be clicked, and is outlined when selected */
  box: { x: number; y: number; width: number; height: number }
  caption: [string, string]
  /** Of the caption's first line */
  captionY?: number
}>()

const store = useProjectStore()
const solve = useSolveStore()
const view = useViewStore()

const isHere = (part: Part, stage?: number): boolean =>
  part === props.part && (props.stage === undefined || stage === props.stage)
const isSelected = computed(() => isHere(view.part, store.stageIndex))
/** The bench is one stop for the Tab key: the selected part, or the pump if that is not on the bench. */
const isTabStop = computed(
  () => isSelected.value || (props.part === 'pump' && ['physics', 'numerics', 'project'].includes(view.part)),
)
const warnings = computed(() =>
  solve.problems.flatMap(({ path, message }) => {
    const place = path === undefined ? undefined : locate(path)
    return place && isHere(place.part, place.stage) ? [message] : []
  }),
)
const top = computed(() => props.captionY ?? CAPTION[0])
/** A coupler's left corner is taken by the crystal's handle. */
const badgeX = computed(() => props.box.x + (props.part === 'coupler' ? props.box.width - 3 : 3))
const select = (): void => view.select(props.part, props.stage)
</script>

<template>
  <g
    class="part"
    role="button"
    :aria-label="label"
    :aria-description="[...caption, ...warnings].filter(Boolean).join(', ')"
    :aria-pressed="isSelected"
    :tabindex="isTabStop ? 0 : -1"
    @focus="select"
    @click="select"
  >
    <rect class="outline" v-bind="box" rx="7" />
    <slot />
    <text :x="box.x + box.width / 2" :y="top" class="caption name">{{ caption[0] }}</text>
    <text :x="box.x + box.width / 2" :y="top + CAPTION[1] - CAPTION[0]" class="caption">{{ caption[1] }}</text>
    <g v-if="warnings.length > 0" class="badge" :transform="`translate(${badgeX} ${box.y + 3})`">
      <title>{{ warnings.join('\n') }}</title>
      <circle r="8" />
      <text y="4">!</text>
    </g>
  </g>
</template>

<style scoped>
.part {
  outline: 0;
  cursor: pointer;
}
.outline {
  fill: transparent;
}
.part:hover > .outline {
  stroke: var(--border-strong);
}
.part[aria-pressed='true'] > .outline {
  fill: color-mix(in srgb, var(--accent) 7%, transparent);
  stroke: var(--accent);
  stroke-width: 1.25;
}
.part:focus-visible > .outline {
  stroke-width: 2.5;
}
text {
  text-anchor: middle;
}
.caption {
  fill: var(--text-muted);
  font-size: 11.5px;
}
.name {
  fill: var(--text);
  font-size: 12px;
  font-weight: 500;
}
.badge circle {
  fill: var(--warn);
}
.badge text {
  fill: var(--surface);
  font-size: 12px;
  font-weight: 700;
}
</style>
