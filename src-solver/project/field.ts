import { z } from 'zod'

/** How a parameter is shown. Its range and default are read from the schema that carries this. */
export interface FieldInfo {
  label: string
  help: string
  /** As shown beside the value, and as the key ends: 'mm', 'THz', 'J/cm²' */
  unit?: string
  /** The field has an effect only while its sibling `key` holds one of these values. */
  when?: { key: string; is: readonly string[] }
  /** Labels for the values of a choice */
  choices?: Record<string, string>
  /** What it means to leave an optional field out, such as "automatic" */
  unset?: string
}

export const fieldInfo = z.registry<FieldInfo>()

/** Attaches `info` to a schema. Wrap the result in `.default()` or `.optional()`, not the other way round. */
export function field<Schema extends z.ZodType>(schema: Schema, info: FieldInfo): Schema {
  fieldInfo.add(schema, info)
  return schema
}

export function quantity(min: number, max: number, info: FieldInfo): z.ZodNumber {
  return field(z.number().min(min).max(max), info)
}

export function count(min: number, max: number, info: FieldInfo): z.ZodNumber {
  return field(z.number().int().min(min).max(max), info)
}

export function choice<const Choices extends Record<string, string>>(
  choices: Choices,
  info: FieldInfo,
): z.ZodEnum<{ [Key in keyof Choices & string]: Key }> {
  const values = Object.fromEntries(Object.keys(choices).map((key) => [key, key]))
  return field(z.enum(values as { [Key in keyof Choices & string]: Key }), { ...info, choices })
}

export function toggle(label: string, help: string): z.ZodDefault<z.ZodBoolean> {
  return field(z.boolean(), { label, help }).default(true)
}
