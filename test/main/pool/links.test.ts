import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { Links } from '../../../src-main/pool/links'
import { Waiter } from '../../../src-main/pool/waiter'
import { teamsInProcess } from '../../solver/teams'

it('turns away a caller without the password, and stops listening once the team is linked', async () => {
  const ports = []
  const heard = []
  const members = teamsInProcess(2).map((team) => {
    const exchange = async (part) => {
      if (part.port) {
        ports.push(part.port)
        const stranger = connect(part.port, '127.0.0.1').on('data', (data) => heard.push(data))
        stranger.write('hello')
        await once(stranger, 'close')
      }
      return team.exchange(part)
    }
    return new Links({ ...team, exchange }, new Waiter())
  })
  onTestFinished(() => members.forEach((links) => links.close()))

  expect(await Promise.all(members.map((links) => links.open()))).toEqual([true, true])
  const [first] = await Promise.all(members.map((links, rank) => links.trade(Array(2).fill(Float32Array.of(rank)))))
  expect(first).toEqual([Float32Array.of(0), Float32Array.of(1)])
  expect(heard).toEqual([])
  await expect(once(connect(ports[0], '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED')
})
