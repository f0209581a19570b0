import type * as Shell from '../../src-main/service/shell'
import { remote } from './client'

export const shell = remote<typeof Shell>('shell')
