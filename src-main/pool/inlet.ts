import { connect, type Socket } from 'node:net'

/** Sends one part to an `Inlet`: its length, then its numbers as they lie in memory. */
export function sendPart(socket: Socket, part: Float32Array, onSent: () => void): void {
  socket.cork()
  socket.write(new Uint8Array(Uint32Array.of(part.length).buffer))
  socket.write(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), onSent)
  socket.uncork()
}

/** Reads another member's parts straight into two arrays in turn, since that member is never more than one ahead. */
export class Inlet {
  readonly socket: Socket
  /** Whole parts, oldest first */
  readonly arrived: Float32Array[] = []
  private readonly header = new Uint32Array(1)
  private readonly arrays = [new Float32Array(0), new Float32Array(0)]
  /** What is still to be read of the header, or of the first array */
  private unfilled = new Uint8Array(this.header.buffer)

  constructor(address: { host: string; port: number }, onChange: () => void) {
    const callback = (bytes: number): boolean => {
      this.advance(bytes)
      if (this.arrived.length > 0) onChange()
      return true
    }
    this.socket = connect({ ...address, onread: { buffer: () => this.unfilled, callback } })
    // An error is followed by `close`.
    this.socket.on('error', () => {}).on('close', onChange)
  }

  private advance(bytes: number): void {
    this.unfilled = this.unfilled.subarray(bytes)
    if (this.unfilled.length > 0) return
    const [length] = this.header
    if (this.unfilled.buffer === this.header.buffer) {
      this.arrays.reverse()
      if (this.arrays[0].length < length) this.arrays[0] = new Float32Array(length)
      this.unfilled = new Uint8Array(this.arrays[0].buffer, 0, 4 * length)
      if (length > 0) return
    }
    this.arrived.push(this.arrays[0].subarray(0, length))
    this.unfilled = new Uint8Array(this.header.buffer)
  }
}
