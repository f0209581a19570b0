<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch, type Component } from 'vue'
import { guessMaterialChoices } from '../../src-solver/data/import/material'
import { guessProfileChoices } from '../../src-solver/data/import/profile'
import type { DataTable, ReadOptions } from '../../src-solver/data/table'
import type { Project } from '../../src-solver/project/schema'
import type { PickedFile } from '../service/files'
import { useProjectStore } from '../stores/project'
import { useViewStore } from '../stores/view'
import EmptyState from '../ui/EmptyState.vue'
import { toast } from '../ui/toasts'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiNotice from '../ui/UiNotice.vue'
import ImportPreview from './ImportPreview.vue'
import { previewMaterial } from './material-preview'
import MaterialFields from './MaterialFields.vue'
import type { Preview } from './preview'
import ProfileFields from './ProfileFields.vue'
import { guessPumpChoices, previewProfile, previewSpectrum } from './pump-preview'
import ReadingFields from './ReadingFields.vue'
import type { ImportTarget } from './request'
import SpectrumFields from './SpectrumFields.vue'
import { useTable } from './use-table'

/** One kind of import. `fields` edits the choices that `guess` starts and `preview` follows. */
interface Importer<Choices = object> {
  title: string
  fields: Component
  guess(table: DataTable): Choices
  preview(project: Project, table: DataTable, choices: Choices, source: string): Preview
}

const { request } = defineProps<{ request: ImportTarget & { file: PickedFile } }>()
const emit = defineEmits<{ close: [] }>()

const store = useProjectStore()
const view = useViewStore()

const importer = computed((): Importer => {
  if (request.what === 'material') {
    return {
      title: `Import a table into ${request.material}`,
      fields: MaterialFields,
      guess: guessMaterialChoices,
      preview: previewMaterial.bind(undefined, request.material),
    }
  }
  return request.what === 'spectrum'
    ? { title: 'Import a pump spectrum', fields: SpectrumFields, guess: guessPumpChoices, preview: previewSpectrum }
    : { title: 'Import a beam profile', fields: ProfileFields, guess: guessProfileChoices, preview: previewProfile }
})

const options = shallowRef<ReadOptions>({})
const reply = useTable(() => request.file.bytes, options)
const table = computed(() => reply.value?.table)
const choices = ref<object>({})
watch(table, (read) => (choices.value = read ? importer.value.guess(read) : {}), { flush: 'sync' })
const fields = useTemplateRef('fields')
// The dialog opened with only the last fields there to take the focus.
watch(table, () => fields.value?.querySelector<HTMLElement>('input:checked, select')?.focus(), {
  flush: 'post',
  once: true,
})
// The choices are for the project that was open when the file was picked.
watch([() => store.project, () => request], () => emit('close'), { flush: 'sync' })

const preview = computed(() => {
  if (!table.value) return undefined
  const source = [request.file.name, table.value.reference].filter(Boolean).join(': ')
  return importer.value.preview(store.project, table.value, choices.value, source)
})

function accept(project: Project): void {
  store.replace(project)
  if (request.what !== 'material') view.reveal('pump.kind')
  toast(`Imported ${request.file.name}. Its data is saved with the project.`, 'success')
  emit('close')
}
</script>

<template>
  <UiDialog
    :open="true"
    :title="importer.title"
    :description="request.file.name"
    :width="1080"
    @update:open="emit('close')"
  >
    <div class="import">
      <div ref="fields" class="fields stack">
        <component :is="importer.fields" v-if="table" :model-value="choices" :table="table" />
        <h3 class="muted">How the file is read</h3>
        <ReadingFields v-model="options" :table="table" />
      </div>
      <div class="preview stack">
        <ImportPreview v-if="table && preview" :table="table" :preview="preview" />
        <UiNotice v-else-if="reply" kind="error">{{ reply.fault }}</UiNotice>
        <EmptyState v-else title="Reading the file…" role="status" />
      </div>
    </div>
    <template #actions>
      <span v-if="table" class="spacer muted">
        {{ table.rows }} rows and {{ table.columns.length }} columns, from line {{ table.firstLine }}
      </span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!preview?.project" @click="accept(preview!.project!)">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.import {
  display: grid;
  grid-template-columns: 310px minmax(0, 1fr);
  gap: 20px;
  min-height: min(640px, 100vh - 190px);
}
.fields {
  gap: 6px;
}
h3:not(:first-child) {
  margin-top: auto;
  padding-top: 8px;
  border-top: 1px solid var(--border);
}
</style>
