import { shallowRef } from 'vue'
import { pickFile, type PickedFile } from '../service/files'

export type ImportTarget = { what: 'spectrum' | 'profile' } | { what: 'material'; material: string }

/** The import that the dialog shows, if it is open */
export const importRequest = shallowRef<ImportTarget & { file: PickedFile }>()

/** Asks for a file and opens the dialog on it. Instruments use any extension, so all files are offered. */
export async function startImport(target: ImportTarget): Promise<void> {
  const file = await pickFile()
  if (file) importRequest.value = { ...target, file }
}
