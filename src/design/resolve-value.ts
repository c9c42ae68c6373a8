import { z } from "zod"
import { isJsonObject } from "./types"

export function withoutDefault(schema: z.core.$ZodType): z.core.$ZodType {
  return schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault ? schema.unwrap() : schema
}

function salvage(schema: z.core.$ZodType, value: unknown): unknown {
  const parsed = z.safeParse(schema, value)
  if (parsed.success) return parsed.data

  const inner = withoutDefault(schema)
  if (inner instanceof z.ZodObject) {
    const given = isJsonObject(value) ? value : {}
    const fields = Object.entries<z.core.$ZodType>(inner.shape)
    return Object.fromEntries(fields.map(([name, field]) => [name, salvage(field, given[name])]))
  }
  if (inner instanceof z.ZodArray && Array.isArray(value)) {
    const entries = z.safeParse(
      inner,
      value.map((entry) => salvage(inner.element, entry)),
    )
    if (entries.success) return entries.data
  }
  return z.parse(schema, undefined)
}

/** Fills in defaults, and replaces each wrong value by its default, so the result is always safe to draw. */
export function resolveValue<Schema extends z.ZodObject>(schema: Schema, value: unknown): z.output<Schema> {
  return salvage(schema, value ?? {}) as z.output<Schema>
}
