import { z } from 'zod'

export const studiesSchema = z.array(z.never())
