import type { Kernels, TerahertzAdvance, TerahertzStep } from '../kernels'
import { Arena } from './arena'
import { SimdPump } from './pump'

/** WebAssembly memory cannot shrink, so an arena that has grown past this is dropped after use. */
const KEPT_BYTES = 128 * 2 ** 20

let spare: Arena | undefined

function multiply(arena: Arena, left: Float32Array, right: Float32Array, inner: number, columns: number): Float32Array {
  const rows = left.length / inner
  const matrices = right.length / (inner * columns)
  const [leftAt, rightAt, product] = [arena.put(left), arena.put(right), arena.reserve(matrices * rows * columns)]
  for (let matrix = 0; matrix < matrices; matrix++) {
    const offset = 4 * matrix * columns
    arena.run.multiply(product + offset * rows, leftAt, rightAt + offset * inner, rows, inner, columns)
  }
  return arena.floats(product, matrices * rows * columns).slice()
}

function advanceTerahertz(arena: Arena, step: TerahertzStep): TerahertzAdvance {
  const { modes, decay, pieces, piecesInStep, band } = step
  const count = step.field.length
  const [turn, gain, field, source] = [step.turn, step.gain, step.field, step.source].map((values) => arena.put(values))
  const [integrals, energies] = [arena.zeros(2 * count), arena.zeros(2 * piecesInStep)]
  arena.run.setPieces(modes, arena.put(pieces), pieces.length, piecesInStep, arena.reserve(16 * modes))
  let work = 0
  for (let wave = 0; wave < decay.length; wave++) {
    const [real, complex] = [4 * modes * wave, 8 * modes * wave]
    work += arena.run.advanceWave(
      decay[wave],
      turn + real,
      gain + real,
      field + complex,
      source + complex,
      integrals + complex,
      integrals + 4 * count + complex,
      wave >= band[0] && wave < band[1] ? energies : 0,
    )
  }
  return {
    field: arena.floats(field, count).slice(),
    integrals: arena.floats(integrals, 2 * count).slice(),
    bandEnergies: arena.doubles(energies, piecesInStep).slice(),
    work,
  }
}

export function simdKernels(): Kernels {
  const arena = spare ?? new Arena()
  spare = undefined
  arena.clear()
  return {
    createPump: (shape) => new SimdPump(arena, shape),
    multiply: (...operands) => arena.briefly(() => multiply(arena, ...operands)),
    advanceTerahertz: (step) => arena.briefly(() => advanceTerahertz(arena, step)),
    release: () => {
      if (arena.bytes <= KEPT_BYTES) spare = arena
    },
  }
}
