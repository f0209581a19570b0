<script setup lang="ts">
import { defineAsyncComponent, type Component } from 'vue'
import { TABS, useViewStore } from './stores/view'
import ToastList from './ui/ToastList.vue'
import UiTabs from './ui/UiTabs.vue'
import './ui/theme'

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
  <main class="app">
    <UiTabs v-model="view.tab" class="spacer" label="Views" :tabs="TABS">
      <component :is="views[view.tab]" />
    </UiTabs>
  </main>
  <component :is="host" v-for="(host, file) in hosts" :key="file" />
  <ToastList />
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
</style>
