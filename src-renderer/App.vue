<script setup lang="ts">
import { defineAsyncComponent, type Component } from 'vue'
import DesignTools from './frame/DesignTools.vue'
import FrameCommands from './frame/FrameCommands.vue'
import StatusBar from './frame/StatusBar.vue'
import TitleBar from './frame/TitleBar.vue'
import ImportCommands from './import/ImportCommands.vue'
import LayoutCommands from './layout/LayoutCommands.vue'
import LayoutView from './layout/LayoutView.vue'
import ProjectCommands from './projects/ProjectCommands.vue'
import ExportCommands from './results/ExportCommands.vue'
import { useProjectStore } from './stores/project'
import { TABS, useViewStore, type Tab } from './stores/view'
import StudyCommands from './studies/StudyCommands.vue'
import ToastList from './ui/ToastList.vue'
import UiTabs from './ui/UiTabs.vue'

const VIEWS: Record<Tab, Component> = {
  layout: LayoutView,
  coupler: defineAsyncComponent(() => import('./coupler/CouplerView.vue')),
  results: defineAsyncComponent(() => import('./results/ResultsView.vue')),
  studies: defineAsyncComponent(() => import('./studies/StudiesView.vue')),
  materials: defineAsyncComponent(() => import('./materials/MaterialsView.vue')),
}

const store = useProjectStore()
const view = useViewStore()
</script>

<template>
  <div class="app">
    <TitleBar />
    <main>
      <UiTabs v-model="view.tab" class="spacer" label="Views" :tabs="TABS">
        <template #aside><DesignTools /></template>
        <component :is="VIEWS[view.tab]" v-if="store.openings > 0" />
      </UiTabs>
    </main>
    <StatusBar />
  </div>
  <!-- Each supplies some of the commands, and the dialogs that they open. -->
  <FrameCommands />
  <LayoutCommands />
  <ProjectCommands />
  <ImportCommands />
  <ExportCommands />
  <StudyCommands />
  <ToastList />
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  min-width: 960px;
  height: 100%;
}
main {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
