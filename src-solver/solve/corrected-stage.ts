import { interpolate } from '../base/math/curves'
import type { CrystalOutput } from '../waves/marcher'
import type { PumpViews, SolvedStage } from './chain'
import { relitMap } from './relit-map'

/** One round beam, solved with pump diffraction and without */
export interface Twins {
  resolved: SolvedStage[]
  plain: SolvedStage[]
}

export const bandEnergy = ({ growth }: CrystalOutput): number => growth.y.at(-1)!

export function shareOfPump(pass: SolvedStage[], stage: number, energy: (output: CrystalOutput) => number): number {
  return energy(pass[stage].output) / pass[0].output.pumpIn
}

/** The pulse as `views` have it, and the beam's profile as `resolved` has it */
function withProfiles(views: PumpViews, resolved: PumpViews): PumpViews {
  const at = (place: keyof PumpViews): PumpViews['pumpIn'] => ({
    ...views[place],
    profile: resolved[place].profile,
    map: relitMap(views[place].map, resolved[place]),
  })
  return { pumpIn: at('pumpIn'), pumpOut: at('pumpOut'), pumpRelayed: at('pumpRelayed') }
}

/** A stage that was solved without pump diffraction, changed as the twins' is */
export function corrected(stages: SolvedStage[], index: number, { resolved, plain }: Twins): SolvedStage {
  const { output, outcoupled, views } = stages[index]
  const ratio = (value: (output: CrystalOutput) => number): number => {
    const before = shareOfPump(plain, index, value)
    return before > 0 ? shareOfPump(resolved, index, value) / before : 1
  }
  const scaled = (key: 'broadband' | 'absorbed' | 'entryFluence' | 'exitFluence'): number =>
    output[key] * ratio((other) => other[key])
  const shifted = (key: 'pumpIn' | 'pumpClipped' | 'pumpOut'): number => {
    const [after, before] = [resolved, plain].map((pass) => shareOfPump(pass, index, (other) => other[key]))
    return Math.max(0, output[key] + (after - before) * stages[0].output.pumpIn)
  }
  const along = (x: Float64Array, y: Float64Array): Float64Array =>
    y.map((energy, point) => energy * ratio(({ growth }) => interpolate(growth.x, growth.y, x[point])))
  const gain = ratio(bandEnergy)
  const amplified = <Field extends { re: Float32Array; im: Float32Array }>(field: Field): Field => ({
    ...field,
    re: field.re.map((value) => value * Math.sqrt(gain)),
    im: field.im.map((value) => value * Math.sqrt(gain)),
  })
  const out = outcoupled()
  const passing = (pass: SolvedStage[]): number => pass[index].outcoupled().transmission
  const coupling =
    out.cut && passing(plain) > 0 ? Math.min(passing(resolved) / passing(plain), 1 / out.transmission) : 1
  const correctedOut = {
    ...out,
    transmission: out.transmission * coupling,
    field: amplified(out.field),
    energy: out.energy * gain * coupling,
  }
  return {
    ...stages[index],
    outcoupled: () => correctedOut,
    views: views && resolved[index].views ? withProfiles(views, resolved[index].views) : views,
    output: {
      ...output,
      pumpIn: shifted('pumpIn'),
      pumpClipped: shifted('pumpClipped'),
      pumpOut: shifted('pumpOut'),
      broadband: scaled('broadband'),
      absorbed: scaled('absorbed'),
      entryFluence: scaled('entryFluence'),
      exitFluence: scaled('exitFluence'),
      growth: { x: output.growth.x, y: along(output.growth.x, output.growth.y) },
      terahertz: amplified(output.terahertz),
    },
  }
}
