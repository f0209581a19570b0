import { JOBS } from '../../src-solver/jobs'
import { serveJobs } from './serve-jobs'

serveJobs(JOBS)
