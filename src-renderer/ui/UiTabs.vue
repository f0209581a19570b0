<script setup lang="ts" generic="Id extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'

defineProps<{ label: string; /** Each tab's label by its id */ tabs: Record<Id, string> }>()
const active = defineModel<Id>({ required: true })
</script>

<template>
  <TabsRoot v-model="active" class="tabs">
    <div class="bar row">
      <TabsList class="list" :aria-label="label">
        <TabsTrigger v-for="(text, id) in tabs" :key="id" class="tab" :value="id">{{ text }}</TabsTrigger>
      </TabsList>
      <slot name="aside" />
    </div>
    <TabsContent :key="active" class="panel" :value="active"><slot /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.bar {
  flex: none;
  padding: 0 var(--gap);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.list {
  display: flex;
  flex: 1;
  align-self: stretch;
}
.tab {
  min-height: 36px;
  margin-bottom: -1px;
  padding: 0 12px;
  border: 0;
  border-bottom: 2px solid transparent;
  outline-offset: -4px;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.tab:hover {
  color: var(--text);
}
.tab[data-state='active'] {
  border-color: var(--accent);
  color: var(--text);
}
.panel {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}
</style>
