import type * as Solver from '../../src-main/service/solver'
import { remote } from './client'

export const solver = remote<typeof Solver>('solver')
