import { catalogue, COMPONENT_KEYS } from "../../src/design/catalogue"
import type { ComponentDefinition } from "../../src/design/define-component"
import { type FieldSchema, fieldSchemaOf } from "../../src/design/json-schema"
import { themeSchema } from "../../src/design/theme"

const INTRO = `# Components

Generated from the catalogue in \`src/design\` by \`npx tsx scripts/component-docs/write.ts\`.
[The storefront](storefront.md#adding-a-component) says how to add one.

Every setting is optional. Every component also takes \`className\`: Tailwind classes for its outermost element.
A dot in a setting's name stands for a nested object, and \`[]\` for the entries of a list.`

const code = (text: string): string => `\`${text}\``

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")
}

function valuesOf(field: FieldSchema): string {
  if (field.enum) return field.enum.map(code).join(", ")
  if (field.type === "integer") return `${field.minimum} to ${field.maximum}`
  if (field.type === "boolean") return "`true`, `false`"
  if (field.type === "array") return `up to ${field.maxItems} entries`
  const control = field["x-control"] ?? "textarea"
  if (["collection", "category", "product"].includes(control)) return `a ${control}'s handle`
  return control === "textarea" ? "text" : control
}

function fieldRows({ properties = {} }: FieldSchema, prefix = ""): string[][] {
  return Object.entries(properties).flatMap(([name, field]) => {
    if (name === "className") return []
    if (field.type === "object") return fieldRows(field, `${prefix}${name}.`)
    const fallback = JSON.stringify(field.default ?? "")
    const meaning = [`${field.title}.`, field.description].filter(Boolean).join(" ")
    const row = [
      code(prefix + name),
      valuesOf(field),
      fallback === '""' || fallback === "[]" ? "" : code(fallback),
      meaning,
    ]
    return [row, ...fieldRows(field.items ?? {}, `${prefix}${name}[].`)]
  })
}

function settings(schema: ComponentDefinition["config"]): string {
  const rows = fieldRows(fieldSchemaOf(schema))
  return rows.length > 0 ? table(["Setting", "Values", "Default", "Meaning"], rows) : "It has no settings of its own."
}

export function componentDocs(): string {
  const keys = COMPONENT_KEYS.toSorted()
  const overview = keys.map((key) => {
    const { label, description, fits }: ComponentDefinition = catalogue[key]
    return [`[${key}](#${key.toLowerCase()})`, label, fits.join(", "), description]
  })
  const sections = keys.flatMap((key) => [`## ${key}`, settings(catalogue[key].config)])
  const parts = [INTRO, table(["Key", "In the editor", "Goes in", "Purpose"], overview), ...sections]
  return `${[...parts, "## Theme", settings(themeSchema)].join("\n\n")}\n`
}
