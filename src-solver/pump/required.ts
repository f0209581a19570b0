import { InputError } from '../errors'
import type { PumpSettings } from '../project/pump-schema'

/** A setting that the schema leaves optional, but that this kind of pump cannot do without. */
export function required<Key extends keyof PumpSettings>(
  settings: PumpSettings,
  key: Key,
  what: string,
): NonNullable<PumpSettings[Key]> {
  const value = settings[key]
  if (value !== undefined) return value
  throw new InputError(`pump.${key} is missing: a pump of kind "${settings.kind}" needs ${what}.`, `pump.${key}`)
}
