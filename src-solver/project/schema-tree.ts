import { z } from 'zod'
import { fieldInfo, type FieldInfo } from './field'

export type Node = Record<string, unknown>

export const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null

/** What a schema says of its value */
export interface Shape {
  /** Without its `optional` and `default` wrappers */
  schema: z.ZodType
  type: 'number' | 'boolean' | 'choice' | 'text' | 'list' | 'group' | 'record' | 'union' | 'other'
  info?: FieldInfo
  isInteger: boolean
  /** For a number, its range; for a list or a text, that of its length */
  min?: number
  max?: number
  default?: unknown
  /** It may be left out, and no default then takes its place. */
  isOptional: boolean
}

const TYPES: Partial<Record<string, Shape['type']>> = {
  number: 'number',
  boolean: 'boolean',
  enum: 'choice',
  literal: 'choice',
  string: 'text',
  array: 'list',
  tuple: 'list',
  object: 'group',
  record: 'record',
  union: 'union',
}

export function shapeOf(schema: z.ZodType): Shape {
  if (schema instanceof z.ZodOptional) return { ...shapeOf(schema.unwrap() as z.ZodType), isOptional: true }
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return { ...shapeOf(schema.unwrap() as z.ZodType), default: schema.parse(undefined) }
  }
  const shape: Shape = {
    schema,
    type: TYPES[schema.def.type] ?? 'other',
    info: fieldInfo.get(schema),
    isInteger: schema instanceof z.ZodNumber && schema.format === 'safeint',
    isOptional: false,
  }
  for (const check of (schema.def.checks ?? []) as z.core.$ZodChecks[]) {
    const def = check._zod.def
    if (def.check === 'greater_than') shape.min = Number(def.value)
    if (def.check === 'less_than') shape.max = Number(def.value)
    if (def.check === 'min_length') shape.min = def.minimum
    if (def.check === 'max_length') shape.max = def.maximum
  }
  return shape
}

/**
 * The schemas of the keys that `value` has or may have. A union is narrowed by the value.
 * @param wanted where only one key is of interest, spares listing a long table
 */
export function childrenOf(wrapped: z.ZodType, value: unknown, wanted?: string): Record<string, z.ZodType> {
  const { schema } = shapeOf(wrapped)
  if (schema instanceof z.ZodObject) return schema.shape
  if (schema instanceof z.ZodTuple) return Object.fromEntries((schema.def.items as z.ZodType[]).entries())
  if (schema instanceof z.ZodUnion) {
    const option = optionFor(schema, value)
    return option ? childrenOf(option, value, wanted) : {}
  }
  const item = schema instanceof z.ZodArray ? schema.element : schema instanceof z.ZodRecord && schema.valueType
  if (!item || !isNode(value)) return {}
  const isPresent = wanted !== undefined && Object.prototype.propertyIsEnumerable.call(value, wanted)
  return Object.fromEntries((isPresent ? [wanted] : Object.keys(value)).map((key) => [key, item as z.ZodType]))
}

/** The option with keys that `value` is meant for: the one that its discriminator names, or else the first. */
function optionFor(union: z.ZodUnion, value: unknown): z.ZodObject | undefined {
  const groups = (union.options as z.ZodType[]).map((option) => shapeOf(option).schema)
  const key = union instanceof z.ZodDiscriminatedUnion ? union.def.discriminator : undefined
  return groups
    .filter((option) => option instanceof z.ZodObject)
    .find((option) => key === undefined || (isNode(value) && option.shape[key].safeParse(value[key]).success))
}
