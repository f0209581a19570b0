export const EXTENSION = '.terastage'

/** A file of any name opens; these are the ones that file lists show, and that a save leaves as they are. */
export function isProjectName(name: string): boolean {
  return /\.(terastage|json)$/i.test(name)
}

/** The last part of a path from any system */
export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path
}

/** All of a path but its last part, with the separator */
export function folderOf(path: string): string {
  return path.slice(0, path.length - fileNameOf(path).length)
}
