<script setup lang="ts">
import { computed } from 'vue'
import type { Study } from '../../src-solver/project/study-schema'
import EmptyState from '../ui/EmptyState.vue'
import ProgressBar from '../ui/ProgressBar.vue'
import UiNotice from '../ui/UiNotice.vue'
import { KINDS } from './kinds'
import OptimizeResults from './OptimizeResults.vue'
import type { OptimizeRun, SweepRun, ToleranceRun } from './runs'
import { useStudiesStore } from './store'
import SweepResults from './SweepResults.vue'
import ToleranceResults from './ToleranceResults.vue'

defineProps<{ study: Study }>()
const studies = useStudiesStore()
const run = computed(() => studies.run)
const isRunning = computed(() => studies.active !== undefined && studies.active.study === run.value?.study)
</script>

<template>
  <section class="card results stack" aria-label="Study results">
    <template v-if="studies.active">
      <p v-if="!isRunning" class="muted">“{{ studies.active.study.name }}” is running.</p>
      <ProgressBar :progress="studies.active.progress" @cancel="studies.active.stop()" />
    </template>
    <template v-if="run">
      <UiNotice v-if="run.error" kind="error">{{ run.error }}</UiNotice>
      <UiNotice v-else-if="studies.stale" kind="warning">
        These results are for another design, or other settings, than those now open.
      </UiNotice>
      <UiNotice v-else-if="!run.result && !isRunning">Not finished. Run goes on from where it stopped.</UiNotice>
      <div :class="['spacer stack body', { stale: studies.stale }]">
        <SweepResults v-if="run.study.kind === 'sweep'" :run="run as SweepRun" />
        <OptimizeResults v-else-if="run.study.kind === 'optimize'" :run="run as OptimizeRun" />
        <ToleranceResults v-else :run="run as ToleranceRun" />
      </div>
      <UiNotice v-for="{ message } in run.result?.warnings" :key="message" kind="warning" class="small">{{
        message
      }}</UiNotice>
    </template>
    <EmptyState v-else class="spacer" title="Not run yet">{{ KINDS[study.kind].answer }}</EmptyState>
  </section>
</template>

<style scoped>
.results {
  overflow-y: auto;
  padding: var(--gap);
  overflow-wrap: anywhere;
}
.body {
  flex: 1 0 auto;
}
</style>
