export type JsonObject = { [key: string]: unknown }

export type NodeBody = {
  config?: JsonObject
  children?: DesignNode[]
  /** Kept in the design, left out of the shop. */
  hidden?: boolean
}

/** An object with exactly one key, the component's: `{ "Hero": { "config": {} } }`. */
export type DesignNode = { [key: string]: NodeBody }

/**
 * A design whose skeleton is sound. Its values may still be wrong or unknown:
 * `checkDesign` finds those, and `resolveConfig` and `resolveTheme` read past them.
 */
export type Design = {
  layout: DesignNode[]
  pages: { [key: string]: DesignNode[] }
  /** Titles and descriptions of content pages, by slug. */
  pageDetails?: JsonObject
  theme?: JsonObject
}

/** Keys and indexes from the top of the JSON document. */
export type JsonPath = (string | number)[]

export type ProblemCode =
  | "syntax"
  | "limit"
  | "shape"
  | "wrong_value"
  | "page_slot"
  | "unknown_component"
  | "unknown_page"
  | "unknown_field"
  | "misplaced"
  | "starter_layout"

export type Problem = {
  code: ProblemCode
  path: JsonPath
  /** Says where, what is wrong and what to do. */
  message: string
}

/** Errors stop a publish; warnings do not. */
export type Findings = { errors: Problem[]; warnings: Problem[] }

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}
