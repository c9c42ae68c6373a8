import { dequal } from "dequal"
import type { FieldSchema } from "../json-schema"
import { isJsonObject } from "../types"

/** `names` leads to the setting: titles, keys without a title, and positions in a list, from 1. */
export type FieldChange = { names: (string | number)[]; from: unknown; to: unknown }

/** A setting that is left out counts as its default. */
export function compareFields(
  schema: FieldSchema | undefined,
  before: unknown,
  after: unknown,
  names: FieldChange["names"] = [],
): FieldChange[] {
  const [from, to] = [before, after].map((value) => (value === undefined ? schema?.default : value))
  if (dequal(from, to)) return []

  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
    return to.flatMap((entry, index) => compareFields(schema?.items, from[index], entry, [...names, index + 1]))
  }
  if (!isJsonObject(from) || !isJsonObject(to)) return [{ names, from, to }]

  const [old, current] = [from, to].map((value) => new Map(Object.entries(value)))
  const fields = new Map(Object.entries(schema?.properties ?? {}))
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((key) =>
    compareFields(fields.get(key), old.get(key), current.get(key), [...names, fields.get(key)?.title ?? key]),
  )
}
