import { definitionOf } from "./catalogue"
import { type FieldSchema, fieldSchemaOf } from "./json-schema"
import { type NodeVisit, walkDesign } from "./nodes"
import { isJsonObject, type Design, type JsonPath } from "./types"

export type ReferenceKind = "collection" | "category" | "product" | "page"

/** Something in the store that a setting names, directly or as a link. */
export type Reference = { kind: ReferenceKind; handle: string; path: JsonPath; node: NodeVisit }

export const LINK_PREFIXES: Record<ReferenceKind, string> = {
  collection: "/collections/",
  category: "/categories/",
  product: "/products/",
  page: "/pages/",
}

function decode(handle: string): string {
  try {
    return decodeURIComponent(handle)
  } catch {
    return handle
  }
}

function referenceIn(schema: FieldSchema, value: string): Pick<Reference, "kind" | "handle"> | undefined {
  const control = schema["x-control"]
  if (control === "collection" || control === "category" || control === "product")
    return { kind: control, handle: value }
  if (control !== "link") return undefined
  const kind = (Object.keys(LINK_PREFIXES) as ReferenceKind[]).find((name) => value.startsWith(LINK_PREFIXES[name]))
  return kind && { kind, handle: decode(value.slice(LINK_PREFIXES[kind].length).replace(/\/?(?:[?#].*)?$/, "")) }
}

function referencesUnder(schema: FieldSchema, value: unknown, path: JsonPath, node: NodeVisit): Reference[] {
  const { items, properties = {} } = schema
  if (Array.isArray(value))
    return items ? value.flatMap((item, index) => referencesUnder(items, item, [...path, index], node)) : []
  if (isJsonObject(value)) {
    return Object.entries(properties).flatMap(([name, field]) =>
      referencesUnder(field, value[name], [...path, name], node),
    )
  }
  const reference = typeof value === "string" ? referenceIn(schema, value) : undefined
  return reference?.handle ? [{ ...reference, path, node }] : []
}

export function referencesOf(design: Design): Reference[] {
  return walkDesign(design).flatMap((node) => {
    const definition = definitionOf(node.key)
    return definition
      ? referencesUnder(fieldSchemaOf(definition.config), node.body.config, [...node.path, "config"], node)
      : []
  })
}
