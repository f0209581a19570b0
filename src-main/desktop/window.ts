import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen } from 'electron'
import { PACKAGE_FOLDER } from '../files/locations'
import { textFieldMenu } from './menu'

export const ICON = join(PACKAGE_FOLDER, 'resources', 'icons', 'icon.png')

/** An empty, sandboxed window that can go nowhere and open no other. */
export function createWindow(): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    width: Math.min(1440, width),
    height: Math.min(900, height),
    minWidth: 960,
    minHeight: 600,
    icon: ICON,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#0f1318' : '#f1f3f6',
    webPreferences: {
      preload: join(PACKAGE_FOLDER, 'out', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  const { webContents } = window
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.on('will-navigate', (event) => event.preventDefault())
  // A `beforeunload` handler would cancel a close in silence. Unsaved work has been asked about by then.
  webContents.on('will-prevent-unload', (event) => event.preventDefault())
  webContents.on('context-menu', (_event, { isEditable }) => isEditable && textFieldMenu().popup({ window }))
  return window
}
