import { z } from 'zod'
import { fieldInfo, type FieldInfo } from '../../src-solver/project/field'
import { projectSchema } from '../../src-solver/project/schema'

/** All that a form needs to know of one parameter, read from the schema. */
export interface FieldSpec extends FieldInfo {
  type: 'number' | 'choice' | 'toggle' | 'text' | 'numbers' | 'group' | 'list' | 'other'
  optional: boolean
  min?: number
  max?: number
  integer?: boolean
  /** Of a group, in the schema's order */
  keys: string[]
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault
  return wrapped ? unwrap(schema.unwrap()) : schema
}

function childOf(schema: z.core.$ZodType, key: string): z.core.$ZodType | undefined {
  const core = unwrap(schema)
  if (core instanceof z.ZodObject) return Object.hasOwn(core.shape, key) ? core.shape[key] : undefined
  if (core instanceof z.ZodArray) return core.element
  return core instanceof z.ZodRecord ? core.valueType : undefined
}

function typeOf(core: z.core.$ZodType): FieldSpec['type'] {
  if (core instanceof z.ZodNumber) return 'number'
  if (core instanceof z.ZodEnum) return 'choice'
  if (core instanceof z.ZodBoolean) return 'toggle'
  if (core instanceof z.ZodString) return 'text'
  if (core instanceof z.ZodObject) return 'group'
  if (core instanceof z.ZodArray) return core.element instanceof z.ZodNumber ? 'numbers' : 'list'
  return 'other'
}

/** The parameter at a dotted path, such as `stages.0.crystal.lengthMm`; undefined if there is none. */
export function fieldSpec(path: string): FieldSpec | undefined {
  const keys = path.split('.')
  const schema = keys.reduce<z.core.$ZodType | undefined>(
    (parent, key) => parent && childOf(parent, key),
    projectSchema,
  )
  if (!schema) return undefined
  const core = unwrap(schema)
  const number = core instanceof z.ZodArray ? core.element : core
  return {
    label: keys[keys.length - 1],
    help: '',
    ...fieldInfo.get(core),
    type: typeOf(core),
    optional: schema instanceof z.ZodOptional,
    keys: core instanceof z.ZodObject ? Object.keys(core.shape) : [],
    ...(number instanceof z.ZodNumber && {
      min: Number.isFinite(number.minValue) ? number.minValue! : undefined,
      max: Number.isFinite(number.maxValue) ? number.maxValue! : undefined,
      integer: number.format === 'safeint',
    }),
  }
}
