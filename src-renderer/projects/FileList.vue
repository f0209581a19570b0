<script setup lang="ts">
import { FileText, Folder } from '@lucide/vue'
import type { FolderEntry } from '../../src-main/files/folder-listing'
import { folderOf } from '../../src-solver/project/file-name'
import { formatWhen } from './when'

defineProps<{ entries: FolderEntry[]; selected?: string; withFolders?: boolean }>()
defineEmits<{ pick: [entry: FolderEntry] }>()

function focusNeighbour({ currentTarget }: KeyboardEvent, side: 'nextElementSibling' | 'previousElementSibling'): void {
  ;(currentTarget as HTMLElement)[side]?.querySelector('button')?.focus()
}
</script>

<template>
  <ul class="files" aria-label="Files">
    <li
      v-for="entry in entries"
      :key="entry.path"
      @keydown.down.prevent="focusNeighbour($event, 'nextElementSibling')"
      @keydown.up.prevent="focusNeighbour($event, 'previousElementSibling')"
    >
      <button type="button" class="row" :aria-current="entry.name === selected" @click="$emit('pick', entry)">
        <component :is="entry.isFolder ? Folder : FileText" :class="entry.isFolder ? 'folder' : 'muted'" />
        <span class="spacer name">
          {{ entry.name }}
          <span v-if="withFolders" class="muted small">{{ folderOf(entry.path) }}</span>
        </span>
        <span v-if="!entry.isFolder" class="muted small number">{{ formatWhen(entry.modified) }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
.files {
  margin: 0;
  padding: 4px;
  list-style: none;
}
button {
  width: 100%;
  padding: 5px 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}
button:hover {
  background: var(--hover);
}
button[aria-current='true'] {
  background: var(--accent-soft);
}
.name {
  overflow-wrap: anywhere;
}
.name span {
  display: block;
}
.folder {
  color: var(--accent);
}
</style>
