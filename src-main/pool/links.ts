import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import type { Contact, Parts } from '../../src-solver/base/task'
import { Inlet, sendPart } from './inlet'
import type { Waiter } from './waiter'

const HOST = '127.0.0.1'
const CONNECT_MS = 2000
/** A member that fails breaks its links before the parent can say why, and that cause is the one to report. */
const VERDICT_MS = 5000

/** Passed through the parent, so only the team knows the passwords, of which each member has its own. */
interface Invitation {
  port: number
  passwords: string[]
}

/**
 * One job's loopback connections between a member and the others, one each way. A part that goes through the parent
 * is copied six times, and by a process that has no core of its own.
 */
export class Links {
  private readonly inlets: Inlet[] = []
  private readonly outlets: Socket[] = []
  /** Strangers' too */
  private readonly accepted: Socket[] = []

  constructor(
    private readonly team: Contact,
    private readonly waiter: Waiter,
  ) {}

  /** All members call it together. False for all if any cannot connect, as under a strict firewall. */
  async open(): Promise<boolean> {
    const { rank, size, exchange } = this.team
    const passwords = Array.from({ length: size }, () => randomUUID())
    const server = createServer({ noDelay: true }, (socket) => this.admit(socket, passwords))
    try {
      const invitations = await exchange<Invitation>({ port: await listen(server), passwords })
      const others = [...invitations.keys()].filter((other) => other !== rank)
      const joined = await Promise.all(others.map((other) => this.join(other, invitations[other])))
      if (!(await exchange(joined.every(Boolean))).every(Boolean)) return false
      await this.waiter.until(() => others.every((other) => this.outlets[other]))
      return true
    } finally {
      server.close()
    }
  }

  async trade(parts: Parts): Promise<Parts> {
    const partners = [...parts.keys()].filter((other) => parts[other] && other !== this.team.rank)
    let unsent = partners.length
    for (const other of partners) {
      sendPart(this.outlets[other], parts[other]!, () => {
        unsent--
        this.waiter.wake()
      })
    }
    const inlets = partners.map((other) => this.inlets[other])
    await this.waiter.until(() => unsent === 0 && inlets.every(({ arrived, socket }) => arrived[0] || socket.closed))
    const lost = partners.find((other) => !this.inlets[other].arrived[0])
    if (lost !== undefined) {
      await this.waiter.pause(VERDICT_MS)
      throw new Error(`The link to solver process ${lost} ended while others waited for its part`)
    }
    return parts.map((part, other) => (partners.includes(other) ? this.inlets[other].arrived.shift() : part))
  }

  close(): void {
    this.inlets.forEach(({ socket }) => socket.destroy())
    this.accepted.forEach((socket) => socket.destroy())
  }

  /** Whoever connects gets nothing but with a password, and nothing that it sends is used. */
  private admit(socket: Socket, passwords: string[]): void {
    this.accepted.push(socket.on('error', () => {}))
    socket.once('data', (greeting) => {
      const rank = passwords.indexOf(greeting.toString())
      if (rank < 0) return socket.destroy()
      this.outlets[rank] = socket
      this.waiter.wake()
    })
  }

  private async join(other: number, { port, passwords }: Invitation): Promise<boolean> {
    if (port === 0) return false
    const { socket } = (this.inlets[other] = new Inlet({ host: HOST, port }, this.waiter.wake))
    const greeted = new Promise<boolean>((resolve) =>
      socket.write(passwords[this.team.rank], (error) => resolve(!error)),
    )
    return Promise.race([greeted, setTimeout(CONNECT_MS, false, { ref: false })])
  }
}

/** The port, or 0 if there is none to be had */
async function listen(server: Server): Promise<number> {
  await once(server.listen(0, HOST), 'listening').catch(() => {})
  return (server.address() as AddressInfo | null)?.port ?? 0
}
