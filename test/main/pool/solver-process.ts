import { serveJobs } from '../../../src-main/pool/serve-jobs'
import { TEST_JOBS } from './jobs'

serveJobs(TEST_JOBS)
