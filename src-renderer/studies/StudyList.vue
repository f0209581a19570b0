<script setup lang="ts">
import { FolderOpen, Plus } from '@lucide/vue'
import { parseSweepFile } from '../../src-solver/studies/sweep-file'
import { pickFile } from '../service/files'
import { toastError } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import { KINDS } from './kinds'
import { useStudiesStore } from './store'

const studies = useStudiesStore()

async function openResults(): Promise<void> {
  const file = await pickFile('.json')
  if (!file) return
  const { project, sweep, ...result } = parseSweepFile(file.bytes)
  studies.adopt({ project, study: sweep, updates: [], result })
}
</script>

<template>
  <nav class="card stack" aria-label="Studies">
    <ul v-if="studies.list.length > 0">
      <li v-for="(study, index) in studies.list" :key="index">
        <button class="row" :aria-current="index === studies.index" :title="study.name" @click="studies.index = index">
          <component :is="KINDS[study.kind].icon" />
          <span>{{ study.name || KINDS[study.kind].name }}</span>
        </button>
      </li>
    </ul>
    <div class="actions">
      <UiButton
        v-for="({ name }, kind) in KINDS"
        :key="kind"
        :icon="Plus"
        variant="ghost"
        @click="studies.create(kind)"
      >
        New {{ name.toLowerCase() }}
      </UiButton>
      <UiButton :icon="FolderOpen" variant="ghost" @click="openResults().catch(toastError)"
        >Open sweep results…</UiButton
      >
    </div>
  </nav>
</template>

<style scoped>
nav {
  padding: 8px;
}
ul {
  overflow-y: auto;
  margin: 0;
  padding: 0 0 8px;
  border-bottom: 1px solid var(--border);
  list-style: none;
}
li button {
  width: 100%;
  padding: 6px 8px;
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
  background: none;
  cursor: pointer;
}
li button:hover {
  background: var(--hover);
}
li button[aria-current='true'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 500;
}
li span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.actions {
  display: grid;
}
.actions > .button {
  justify-content: start;
  padding-inline: 8px;
}
</style>
