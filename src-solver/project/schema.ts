import { z } from 'zod'
import { field } from './field'
import { LIMITS } from './limits'
import { materialSchema } from './material-schema'
import { pumpSchema } from './pump-schema'
import { numericsSchema, physicsSchema } from './solver-schema'
import { stageSchema } from './stage-schema'
import { studiesSchema } from './study-schema'

export const FORMAT_VERSION = 1

/** The project file. Keys are saved in the order in which they stand here. */
export const projectSchema = z.strictObject({
  format: z.literal('terastage'),
  version: z.literal(FORMAT_VERSION),
  name: field(z.string().max(500), { label: 'Name', help: 'Shown in the title, on drawings and in reports.' }).default(
    '',
  ),
  description: field(z.string().max(20_000), { label: 'Notes', help: 'Free text.' }).optional(),
  pump: field(pumpSchema, { label: 'Pump', help: 'The laser pulse as it enters the first crystal.' }),
  materials: z.record(z.string().min(1).max(200), materialSchema).default(() => ({})),
  stages: z.array(stageSchema).min(1).max(LIMITS.stages),
  physics: field(physicsSchema, { label: 'Physics', help: 'Which effects the model includes.' }).prefault({}),
  numerics: field(numericsSchema, { label: 'Solver', help: 'Quality, method and expert overrides.' }).prefault({}),
  studies: studiesSchema.optional(),
})

/** A project with its defaults filled in: plain JSON data, in the units that its keys name. */
export type Project = z.output<typeof projectSchema>
export type ProjectInput = z.input<typeof projectSchema>
