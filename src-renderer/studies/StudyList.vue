<script setup lang="ts">
import { ChartLine, Dices, FolderOpen, Plus, Sparkles, Target } from '@lucide/vue'
import type { Study } from '../../src-solver/project/study-schema'
import { parseSweepFile } from '../../src-solver/studies/sweep-file'
import { pickFile } from '../service/files'
import { useProjectStore } from '../stores/project'
import { isEnabled, runCommand } from '../ui/commands'
import { toastError } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import { KIND_NAMES, newStudy } from './new-study'
import { useStudiesStore } from './store'

const ICONS = { sweep: ChartLine, optimize: Target, tolerance: Dices }

const projects = useProjectStore()
const studies = useStudiesStore()

function add(kind: Study['kind']): void {
  try {
    studies.add(newStudy(projects.project, kind))
  } catch (error) {
    toastError(error)
  }
}

async function openResults(): Promise<void> {
  const file = await pickFile('.json')
  if (!file) return
  const { project, sweep, ...result } = parseSweepFile(file.bytes)
  studies.adopt({ project, study: sweep, updates: [], result })
}
</script>

<template>
  <nav class="card stack" aria-label="Studies">
    <UiButton
      :icon="Sparkles"
      variant="primary"
      :disabled="!isEnabled('design.improve')"
      @click="runCommand('design.improve')"
    >
      Improve this design
    </UiButton>
    <ul>
      <li v-for="(study, index) in studies.list" :key="index">
        <button class="row" :aria-current="index === studies.index" :title="study.name" @click="studies.index = index">
          <component :is="ICONS[study.kind]" />
          <span>{{ study.name || KIND_NAMES[study.kind] }}</span>
        </button>
      </li>
    </ul>
    <div class="actions">
      <UiButton v-for="(name, kind) in KIND_NAMES" :key="kind" :icon="Plus" variant="ghost" @click="add(kind)">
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
  flex: 1;
  overflow-y: auto;
  margin: 0;
  padding: 0;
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
  padding-top: 8px;
  border-top: 1px solid var(--border);
}
.actions > .button {
  justify-content: start;
  padding-inline: 8px;
}
</style>
