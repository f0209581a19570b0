import { KERNELS_BASE64 } from './binary.generated'
import type { Address, Exports } from './exports'

const PAGE = 65_536
const CACHE_LINE = 64

let compiled: WebAssembly.Module | undefined

/** One instance of the kernels, with its memory handed out like a stack. Counts are of four-byte values. */
export class Arena {
  readonly run: Exports
  private top: Address = 0
  /** All the memory, kept so that each small copy in a step need not make a view of its own */
  private heap: Float32Array
  /** Blocks below the top that were handed back, by their counts */
  private readonly freed = new Map<number, Address[]>()

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)))
    this.run = new WebAssembly.Instance(compiled).exports as unknown as Exports
    this.heap = new Float32Array(this.run.memory.buffer)
    this.clear()
  }

  get bytes(): number {
    return 4 * this.heap.length
  }

  clear(): void {
    this.top = this.run.heapStart()
    this.freed.clear()
  }

  reserve(count: number): Address {
    const address = Math.ceil(this.top / CACHE_LINE) * CACHE_LINE
    this.top = address + 4 * count
    if (this.top > this.bytes) {
      this.run.memory.grow(Math.ceil((this.top - this.bytes) / PAGE) + 16)
      this.heap = new Float32Array(this.run.memory.buffer)
    }
    return address
  }

  /** A block that may be handed back in any order */
  keep(count: number): Address {
    return this.freed.get(count)?.pop() ?? this.reserve(count)
  }

  free(address: Address, count: number): void {
    if (address + 4 * count === this.top) this.top = address
    else this.freed.set(count, [...(this.freed.get(count) ?? []), address])
  }

  zeros(count: number): Address {
    const address = this.reserve(count)
    this.heap.fill(0, address / 4, address / 4 + count)
    return address
  }

  put(values: ArrayLike<number>): Address {
    const address = this.reserve(values.length)
    this.heap.set(values, address / 4)
    return address
  }

  /** Fills `target` with the values from `address` on. */
  take(address: Address, target: Float32Array): Float32Array {
    target.set(this.floats(address, target.length))
    return target
  }

  putWords(words: ArrayLike<number>): Address {
    const address = this.reserve(words.length)
    new Uint32Array(this.heap.buffer, address, words.length).set(words)
    return address
  }

  /** A view, which holds only until the next allocation */
  floats(address: Address, count: number): Float32Array {
    return this.heap.subarray(address / 4, address / 4 + count)
  }

  doubles(address: Address, count: number): Float64Array {
    return new Float64Array(this.heap.buffer, address, count)
  }

  /** Frees all that `work` allocates. */
  briefly<Result>(work: () => Result): Result {
    const top = this.top
    try {
      return work()
    } finally {
      this.top = top
    }
  }
}
