<script setup lang="ts">
import type { FolderEntry } from '../../src-main/files/folder-listing'
import UiDialog from '../ui/UiDialog.vue'
import FileList from './FileList.vue'

defineProps<{ files: FolderEntry[] }>()
const emit = defineEmits<{ answer: [path?: string] }>()
</script>

<template>
  <UiDialog open title="Recent projects" :width="600" @update:open="emit('answer')">
    <FileList v-if="files.length" class="card" :entries="files" with-folders @pick="emit('answer', $event.path)" />
    <p v-else class="muted">The projects that you open or save will be listed here.</p>
  </UiDialog>
</template>
