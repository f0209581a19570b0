import { z } from 'zod'

// The content policy forbids eval, which zod tries as its schemas are made: so this module is imported first.
z.config({ jitless: true })
