import { median } from './statistics'
import type { Column } from './table'

/** What a column's name says that it holds, tried in this order on the name in lower case */
const ROLES = {
  background: /dark|background|^ref(erence)?\b(?! ?ind)|baseline/,
  wavenumber: /wave ?n(umbe)?r|wellenzahl/,
  wavelength: /wave|lambda|λ|\bwl\b|\bwvl|wellenl|longueur|longitud|lunghezza|comprimento|波长|波長/,
  frequency: /fr[eé]q|frecuencia|^(f|nu|ν)\b/,
  position: /radius|position|distance|^(r|pos)\b/,
  phase: /phase|^(phi|φ)\b/,
  absorption: /alpha|α|absorption|^abs\b/,
  extinction: /kappa|κ|extinction|^k\b/,
  index: /refract|ref ?ind|brech|^n[oe]?\b(?!\.)|^index/,
  amplitude: /amplitude|field/,
  power: /intens|power|level|fluence|sample|signal|scope|spectrum|counts|leistung|irradiance/,
}
export type Role = keyof typeof ROLES

export function roleOf(name: string): Role | undefined {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')
    .toLowerCase()
    .replace(/^[νφ]/, (letter) => (letter === 'ν' ? 'nu' : 'phi'))
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(words))
}

/** The likely unit of a column whose file states none. `isAxis`: it rises or falls, and comes first. */
export function guessUnit({ name, values }: Column, isAxis: boolean): string | undefined {
  const middle = median(values)
  const role = roleOf(name)
  if (role === 'wavenumber' || role === 'absorption') return '1/cm'
  if (role === 'phase') return 'rad'
  if (role === 'wavelength') return middle < 0.01 ? 'm' : middle < 100 ? 'µm' : 'nm'
  if (role === 'frequency') return middle > 1e8 ? 'Hz' : 'THz'
  if (role === 'position') return undefined
  if (!isAxis) return (role ?? 'power') === 'power' && middle < -10 && !values.some((v) => v > 40) ? 'dBm' : undefined
  if (values.some((value) => value <= 0) || (values.every(Number.isInteger) && values[0] <= 1)) return undefined
  if (middle < 1e-5) return 'm'
  if (middle > 1e8) return 'Hz'
  // 291 is a pump's frequency in THz far more often than its wavelength in nm.
  if (middle > 60 && !values.some((value) => value >= 390)) return 'THz'
  return middle > 60 && middle < 4000 ? 'nm' : undefined
}
