import { protocol, session } from 'electron'
import { readAsset } from '../web/assets'

/** The only place that the window loads from, and the only sender that the service hears. */
export const APP_URL = 'app://terastage/'

/** Must be called before the app is ready. A standard, secure scheme has an origin, storage and workers. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

/** Serves the built window under its content policy, and grants it nothing else. */
export function serveAppScheme(): void {
  protocol.handle('app', async ({ url }) => {
    const asset = url.startsWith(APP_URL) && (await readAsset(new URL(url).pathname))
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 })
  })
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  session.defaultSession.setPermissionCheckHandler(() => false)
  // The spell checker would download its dictionaries.
  session.defaultSession.setSpellCheckerEnabled(false)
}
