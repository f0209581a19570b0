import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/** Any port, since an SSH tunnel may give another one. A rebound DNS name never looks like this. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i

export function newToken(): string {
  return randomBytes(24).toString('base64url')
}

/** Why a request is refused; undefined if it is allowed. Every path starts with the token. */
export function refusalOf({ headers: { host, origin }, url = '' }: IncomingMessage, token: string): string | undefined {
  if (!host || !LOOPBACK_HOST.test(host)) return 'TeraStage answers only at 127.0.0.1 and localhost.'
  if (origin !== undefined && origin !== `http://${host}`) return 'TeraStage answers only its own pages.'
  const [given, expected] = [Buffer.from(url.split(/[/?]/)[1] ?? ''), Buffer.from(token)]
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    return 'Open the whole address that "terastage serve" printed. It changes at each start.'
  }
}
