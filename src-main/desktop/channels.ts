/** The IPC channels between the preload script and the main process */
export const CHANNELS = {
  /** A newly loaded page has begun to listen. */
  connect: 'terastage:connect',
  /** `ToService` one way, `ToWindow` the other */
  message: 'terastage:message',
}
