import { assertSkeleton } from "./check/assert-skeleton"
import { DesignError } from "./design-error"
import { byteLength, MAX_BYTES, MAX_JSON_DEPTH, TOO_LARGE, TOO_NESTED } from "./limits"
import { starterDesign } from "./presets/starter"
import { type Design, isJsonObject, type JsonObject, type Problem } from "./types"

/** A design, with notes on what had to be added to make it one. */
export type ReadDesign = { design: Design; notes: Problem[] }

const STARTER_LAYOUT: Problem = {
  code: "starter_layout",
  path: ["layout"],
  message: "layout: the design had none, so it got the starter layout.",
}

function isNestedBeyond(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false
  return levels === 0 || Object.values(value).some((inner) => isNestedBeyond(inner, levels - 1))
}

function asDocument(value: unknown): JsonObject {
  if (Array.isArray(value)) return { layout: value }
  if (isJsonObject(value) && ["layout", "pages", "theme"].some((key) => value[key] !== undefined)) return value
  throw new DesignError("shape", 'This is not a design. A design is a JSON object with "layout" and "pages".')
}

/** Takes parsed JSON in any accepted form. Throws a `DesignError` for what cannot be stored even as a draft. */
export function toDesign(value: unknown): ReadDesign {
  const given = asDocument(value)
  if (isNestedBeyond(given, MAX_JSON_DEPTH)) throw new DesignError("limit", TOO_NESTED)

  const { layout = structuredClone(starterDesign.layout), pages = {}, ...rest } = given
  const design = { layout, pages, ...rest }
  if (byteLength(JSON.stringify(design)) > MAX_BYTES) throw new DesignError("limit", TOO_LARGE)
  assertSkeleton(design)
  return { design, notes: given.layout === undefined ? [STARTER_LAYOUT] : [] }
}
