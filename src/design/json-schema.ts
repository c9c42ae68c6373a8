import { z } from "zod"
import { catalogue, COMPONENT_KEYS } from "./catalogue"
import type { ComponentDefinition } from "./define-component"
import type { Control } from "./fields"
import { CONTENT_PAGE_KEY, PAGE_KEYS, pageDetailsSchema } from "./pages"
import { themeSchema } from "./theme"
import type { JsonPath } from "./types"

/** The part of JSON Schema that describes a design. */
export type FieldSchema = {
  $ref?: string
  type?: "object" | "array" | "string" | "integer" | "boolean"
  title?: string
  description?: string
  default?: unknown
  enum?: string[]
  minimum?: number
  maximum?: number
  maxLength?: number
  maxItems?: number
  minProperties?: number
  maxProperties?: number
  items?: FieldSchema
  properties?: Record<string, FieldSchema>
  patternProperties?: Record<string, FieldSchema>
  additionalProperties?: FieldSchema
  "x-control"?: Control
}

export type DesignSchema = FieldSchema & { $schema: string; $defs: Record<string, FieldSchema> }

const converted = new WeakMap<z.ZodObject, FieldSchema>()

export function fieldSchemaOf(schema: z.ZodObject): FieldSchema {
  const known = converted.get(schema)
  if (known) return known
  const { $schema, ...described } = z.toJSONSchema(schema, { io: "input" })
  converted.set(schema, described as FieldSchema)
  return described as FieldSchema
}

const NODES: FieldSchema = { $ref: "#/$defs/nodes" }

function componentSchema({ label, description, config, holds }: ComponentDefinition): FieldSchema {
  return {
    type: "object",
    title: label,
    description,
    properties: {
      config: fieldSchemaOf(config),
      ...(holds && { children: NODES }),
      hidden: { type: "boolean", description: "Keeps the component in the design, and out of the shop." },
    },
  }
}

/** Describes the current form of a design. Unknown keys pass, as they do on import. */
export function designJsonSchema(): DesignSchema {
  const components = Object.fromEntries(COMPONENT_KEYS.map((key) => [key, componentSchema(catalogue[key])]))
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "Storefront design",
    type: "object",
    properties: {
      layout: { ...NODES, description: "What surrounds every page. It holds PropsChildren exactly once." },
      pages: {
        type: "object",
        description: "What each page shows besides its own content.",
        properties: Object.fromEntries(PAGE_KEYS.map((key) => [key, NODES])),
        patternProperties: { [CONTENT_PAGE_KEY.source]: NODES },
      },
      pageDetails: {
        type: "object",
        description: "Titles and descriptions of content pages, by slug.",
        additionalProperties: fieldSchemaOf(pageDetailsSchema),
      },
      theme: { ...fieldSchemaOf(themeSchema), description: "Colours, fonts and corner radius." },
    },
    $defs: {
      nodes: { type: "array", items: { type: "object", minProperties: 1, maxProperties: 1, properties: components } },
    },
  }
}

/** The part of the schema that describes the value at a path. */
export function schemaAt(root: DesignSchema, path: JsonPath): FieldSchema | undefined {
  return path.reduce<FieldSchema | undefined>((schema, step) => {
    const next = schema && stepInto(schema, step)
    return next?.$ref ? root.$defs.nodes : next
  }, root)
}

function stepInto(
  { items, properties = {}, patternProperties = {}, additionalProperties }: FieldSchema,
  step: string | number,
): FieldSchema | undefined {
  if (typeof step === "number") return items
  if (Object.hasOwn(properties, step)) return properties[step]
  return (
    Object.entries(patternProperties).find(([pattern]) => new RegExp(pattern).test(step))?.[1] ?? additionalProperties
  )
}
