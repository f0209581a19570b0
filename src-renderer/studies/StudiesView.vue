<script setup lang="ts">
import { onWatcherCleanup, watch } from 'vue'
import { useProjectStore } from '../stores/project'
import { useStudiesStore } from './store'
import StudyChoices from './StudyChoices.vue'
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
    <StudyChoices v-else class="none" />
  </div>
</template>

<style scoped>
.studies {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(196px, 14vw, 250px) clamp(310px, 22vw, 380px) minmax(420px, 1fr);
  gap: var(--gap);
  height: 100%;
  padding: var(--gap);
}
.none {
  grid-column: 2 / -1;
}
</style>
