<script setup lang="ts">
import { onWatcherCleanup, watch } from 'vue'
import { useProjectStore } from '../stores/project'
import EmptyState from '../ui/EmptyState.vue'
import { useStudiesStore } from './store'
import StudyList from './StudyList.vue'
import StudyResults from './StudyResults.vue'
import StudySettings from './StudySettings.vue'

const projects = useProjectStore()
const studies = useStudiesStore()

watch(
  () => [projects.project, studies.index],
  () => {
    const controller = new AbortController()
    onWatcherCleanup(() => controller.abort())
    void studies.recall(controller.signal)
  },
  { immediate: true },
)
</script>

<template>
  <div class="studies">
    <StudyList />
    <template v-if="studies.study">
      <StudySettings :key="studies.index" :study="studies.study" />
      <StudyResults :study="studies.study" />
    </template>
    <EmptyState v-else class="card none" title="What should I build?">
      <p><b>Improve this design</b> tunes the crystals and relays for the pump that you have.</p>
      <p>A <b>sweep</b> draws the yield against any parameters, as a curve or a map.</p>
      <p>An <b>optimisation</b> finds the best design within bounds that you set.</p>
      <p>A <b>tolerance study</b> shows how much a real bench may fall short, and which errors matter.</p>
      <p>Studies are saved with the project.</p>
    </EmptyState>
  </div>
</template>

<style scoped>
.studies {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(180px, 14vw, 250px) clamp(310px, 22vw, 380px) minmax(420px, 1fr);
  gap: var(--gap);
  height: 100%;
  padding: var(--gap);
}
.none {
  grid-column: 2 / -1;
}
</style>
