import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge } from '../service/core/protocol'
import { CHANNELS } from './channels'

const bridge: Bridge = {
  send: (message) => ipcRenderer.send(CHANNELS.message, message),
  listen(listener) {
    // The event stays here: through it the page would reach all of ipcRenderer.
    ipcRenderer.on(CHANNELS.message, (_event, message) => listener(message))
    ipcRenderer.send(CHANNELS.connect)
  },
  pathOf: (file) => webUtils.getPathForFile(file),
}

contextBridge.exposeInMainWorld('terastage', bridge)
