<script setup lang="ts">
import { computed } from 'vue'
import { withValues } from '../../src-solver/project/paths'
import { useProjectStore } from '../stores/project'
import EmptyState from '../ui/EmptyState.vue'
import AwaitingBeam from './AwaitingBeam.vue'
import ScenePicture from './ScenePicture.vue'
import { chainOfStages } from './scenes'
import { requestFor, sketchOf } from './use-coupler'
import { useWorker } from './use-worker'
import type { Viewpoint } from './viewer'

const viewpoint = defineModel<Viewpoint>('viewpoint', { required: true })
const store = useProjectStore()

/** A stage without a coupler has a square exit face, as a coated one has. */
const sketches = computed(() =>
  store.project.stages.map(({ coupler }, stage) =>
    sketchOf(
      coupler ? store.project : withValues(store.project, { [`stages.${stage}.coupler`]: { kind: 'coated' } }),
      stage,
    ),
  ),
)
const fault = computed(() => sketches.value.find((sketch) => sketch.fault)?.fault)
const requests = computed(() =>
  fault.value ? undefined : store.project.stages.flatMap((_, stage) => requestFor(stage) ?? []),
)
const { answer, isCurrent, failure } = useWorker('designs', requests)

const scene = computed(() => {
  const solved = answer.value
  const designs = sketches.value.map(({ design }, stage) => {
    const withBeam = solved?.output[solved.input.findIndex(({ stageIndex }) => stageIndex === stage)]
    return isCurrent.value ? (withBeam ?? design) : (design ?? withBeam)
  })
  return designs.every((design) => design !== undefined) ? chainOfStages(store.project, designs) : undefined
})
</script>

<template>
  <EmptyState v-if="fault" title="The chain cannot be drawn">{{ fault }}</EmptyState>
  <ScenePicture v-else-if="scene" v-model:viewpoint="viewpoint" :scene="scene" label="all stages, along the pump" />
  <AwaitingBeam v-else needs="The best cut needs" :has-beam="!isCurrent" :failure="failure" />
</template>
