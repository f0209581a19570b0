import type * as Projects from '../../src-main/service/projects'
import { remote } from './client'

export const projects = remote<typeof Projects>('projects')
