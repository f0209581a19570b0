import { watch } from 'vue'
import { projects } from '../service/projects'
import { newProject } from '../stores/new-project'
import { useProjectStore } from '../stores/project'
import { toastError } from '../ui/toasts'
import { useDocumentStore } from './document'
import { offerRecovery } from './recovery'

/** The page's path holds the server's token, so another server in the same tab starts afresh. */
const OPEN_FILE_KEY = `open file of ${location.pathname}`

/** Opens the first project: the file that was open before a reload, or else the one that the shell names. */
export async function startUp(): Promise<void> {
  const document = useDocumentStore()
  const path = sessionStorage.getItem(OPEN_FILE_KEY)
  const first = await (path ? projects.open(path) : projects.start()).catch((error: unknown) => {
    toastError(error)
    return { project: newProject() }
  })
  // The system may have asked for a file meanwhile.
  if (useProjectStore().openings === 0) document.show(first)
  watch(
    () => document.file?.path ?? '',
    (path) => sessionStorage.setItem(OPEN_FILE_KEY, path),
    { immediate: true },
  )
  await offerRecovery()
}
