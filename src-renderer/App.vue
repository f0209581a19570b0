<script setup lang="ts">
import { defineAsyncComponent, type Component } from 'vue'
import DesignTools from './frame/DesignTools.vue'
import StatusBar from './frame/StatusBar.vue'
import TitleBar from './frame/TitleBar.vue'
import { useProjectStore } from './stores/project'
import { TABS, useViewStore } from './stores/view'
import ToastList from './ui/ToastList.vue'
import UiTabs from './ui/UiTabs.vue'

const store = useProjectStore()
const view = useViewStore()
const views = Object.fromEntries(
  Object.entries(
    import.meta.glob<Component>([
      './layout/LayoutView.vue',
      './coupler/CouplerView.vue',
      './results/ResultsView.vue',
      './studies/StudiesView.vue',
      './materials/MaterialsView.vue',
    ]),
  ).map(([file, load]) => [file.split('/')[1], defineAsyncComponent(load)]),
)
const hosts = import.meta.glob<Component>('./*/*Commands.vue', { eager: true, import: 'default' })
</script>

<template>
  <div class="app">
    <TitleBar />
    <main>
      <UiTabs v-model="view.tab" class="spacer" label="Views" :tabs="TABS">
        <template #aside><DesignTools /></template>
        <component :is="views[view.tab]" v-if="store.openings > 0" />
      </UiTabs>
    </main>
    <StatusBar />
  </div>
  <component :is="host" v-for="(host, file) in hosts" :key="file" />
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
