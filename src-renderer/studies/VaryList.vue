<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import {
  STUDY_LIMITS,
  type Optimization,
  type Sweep,
  type SweepAxis,
  type Variable,
} from '../../src-solver/project/study-schema'
import { parameterAt, parametersOf, type Parameter } from '../../src-solver/studies/parameters'
import { suggestRange } from '../../src-solver/studies/suggest'
import { useProjectStore } from '../stores/project'
import QuantityField from '../ui/QuantityField.vue'
import SchemaField from '../ui/SchemaField.vue'
import UiButton from '../ui/UiButton.vue'
import { nextVariable, toAxis } from './new-study'
import { useStudiesStore } from './store'

const props = defineProps<{ study: Sweep | Optimization }>()
const projects = useProjectStore()
const studies = useStudiesStore()

const isSweep = computed(() => props.study.kind === 'sweep')
const most = computed(() => (isSweep.value ? STUDY_LIMITS.axes : STUDY_LIMITS.variables))
const offered = computed(() => parametersOf(projects.project))
const groups = computed(() => [...new Set(offered.value.map(({ group }) => group))])

/** An edit to the design may have left a path behind. It stays on show, with the fault beside the Run button. */
function parameterOrPath(path: string): Partial<Parameter> {
  try {
    return parameterAt(projects.project, path)
  } catch {
    return { label: path }
  }
}

const rows = computed(() =>
  props.study.vary.map((item) => {
    const { label, unit, min, max, isInteger } = parameterOrPath(item.path)
    const bounds = 'from' in item ? { from: item.from, to: item.to } : { min: item.min, max: item.max }
    const isOffered = offered.value.some(({ path }) => path === item.path)
    return { item, label, bounds, isOffered, range: { unit, min, max, integer: isInteger } }
  }),
)

function itemFor(variable: Variable, like?: SweepAxis | Variable): SweepAxis | Variable {
  return isSweep.value ? toAxis(variable, (like as SweepAxis | undefined)?.count) : variable
}

function choose(index: number, { target }: Event): void {
  const range = suggestRange(projects.project, (target as HTMLSelectElement).value)
  studies.edit({ [`vary.${index}`]: itemFor(range, props.study.vary[index]) })
}

function add(): void {
  studies.edit({ vary: [...props.study.vary, itemFor(nextVariable(projects.project, props.study.vary))] })
}
</script>

<template>
  <div
    v-for="({ item, label, bounds, isOffered, range }, index) in rows"
    :key="index"
    class="item"
    role="group"
    :aria-label="label"
  >
    <select class="input" aria-label="Parameter" :title="item.path" :value="item.path" @change="choose(index, $event)">
      <option v-if="!isOffered" :value="item.path">{{ label }}</option>
      <optgroup v-for="group in groups" :key="group" :label="group">
        <option v-for="each in offered.filter((other) => other.group === group)" :key="each.path" :value="each.path">
          {{ each.label }}
        </option>
      </optgroup>
    </select>
    <UiButton
      :icon="X"
      :label="`Stop varying ${label}`"
      variant="ghost"
      :disabled="rows.length === 1"
      @click="studies.edit({ [`vary.${index}`]: undefined })"
    />
    <div class="bounds">
      <template v-for="(value, key, place) in bounds" :key="key">
        <span v-if="place" class="muted" aria-hidden="true">to</span>
        <QuantityField
          v-bind="range"
          bare
          :label="place ? 'To' : 'From'"
          :model-value="value"
          @update:model-value="studies.edit({ [`vary.${index}.${key}`]: $event })"
        />
      </template>
    </div>
    <template v-if="isSweep">
      <SchemaField class="wide" :path="`studies.${studies.index}.vary.${index}.count`" />
      <SchemaField class="wide" :path="`studies.${studies.index}.vary.${index}.scale`" />
    </template>
  </div>
  <UiButton :icon="Plus" variant="ghost" :disabled="rows.length >= most" @click="add">
    {{ isSweep && rows.length === 1 ? 'Add a parameter, for a map' : 'Add a parameter' }}
  </UiButton>
</template>

<style scoped>
.item {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px;
  padding: 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-2);
}
.bounds {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  align-items: baseline;
  gap: 6px;
}
.bounds,
.wide {
  grid-column: 1 / -1;
}
</style>
