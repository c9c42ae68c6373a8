import { z } from "zod"
import { withoutDefault } from "../resolve-value"
import { type Findings, isJsonObject, type JsonObject, type JsonPath, type Problem } from "../types"
import { describePath, suggest } from "./describe"

/** A spot in the document, and what messages call it. */
export type Place = { path: JsonPath; name: string }

export function unknownKeys(
  value: JsonObject,
  known: readonly string[],
  place: Place,
  within: JsonPath = [],
): Problem[] {
  return Object.keys(value)
    .filter((key) => !known.includes(key))
    .map((key) => ({
      code: "unknown_field",
      path: [...place.path, ...within, key],
      message: `${place.name}: "${describePath([...within, key])}" is not a known setting. It is kept, and has no effect.${suggest(key, known)}`,
    }))
}

function unknownFields(schema: z.core.$ZodType, value: unknown, place: Place, within: JsonPath): Problem[] {
  const inner = withoutDefault(schema)
  if (inner instanceof z.ZodArray && Array.isArray(value)) {
    return value.flatMap((entry, index) => unknownFields(inner.element, entry, place, [...within, index]))
  }
  if (!(inner instanceof z.ZodObject) || !isJsonObject(value)) return []
  const fields = Object.entries<z.core.$ZodType>(inner.shape)
  return [
    ...unknownKeys(value, Object.keys(inner.shape), place, within),
    ...fields.flatMap(([name, field]) => unknownFields(field, value[name], place, [...within, name])),
  ]
}

/** A wrong value is an error; a field that the schema does not have is a warning. */
export function checkFields(schema: z.ZodObject, value: JsonObject, place: Place): Findings {
  const errors = (schema.safeParse(value).error?.issues ?? []).map((issue): Problem => {
    const field = issue.path.filter((step) => typeof step !== "symbol")
    const message = `${place.name}: "${describePath(field)}" ${issue.message}.`
    return { code: "wrong_value", path: [...place.path, ...field], message }
  })
  return { errors, warnings: unknownFields(schema, value, place, []) }
}
