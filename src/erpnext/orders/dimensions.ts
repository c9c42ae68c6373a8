import { z } from "@medusajs/framework/zod"
import { text } from "../client/fields"
import type { Sync } from "../resolve"

type Doc = Record<string, unknown>

const GET_DIMENSIONS = "erpnext.accounts.doctype.accounting_dimension.accounting_dimension.get_dimensions"
const reply = z.tuple([z.array(z.object({ fieldname: z.string() })), z.record(z.string(), z.record(z.string(), text))])

/** The company's default for each accounting dimension. ERPNext's forms fill these in, and its API does not. */
export async function readDimensions({ client, settings }: Sync): Promise<Doc> {
  const [enabled, defaults] = await client.read(GET_DIMENSIONS, {}, reply)
  const own = defaults[settings.company ?? ""] ?? {}
  return Object.fromEntries(enabled.flatMap(({ fieldname }) => (own[fieldname] ? [[fieldname, own[fieldname]]] : [])))
}

/** Those that the document has no value for. */
export function missingDimensions(doc: Doc, dimensions: Doc): Doc {
  return Object.fromEntries(Object.entries(dimensions).filter(([field]) => !doc[field]))
}

/** The rows get them too, because invoices and deliveries book by row. */
export function withDimensions(doc: Doc, dimensions: Doc): Doc {
  const filled = { ...doc, ...missingDimensions(doc, dimensions) }
  const own = Object.fromEntries(Object.keys(dimensions).map((field) => [field, filled[field]]))
  const fill = (rows: unknown): Doc[] => (rows as Doc[]).map((row) => ({ ...row, ...missingDimensions(row, own) }))
  return { ...filled, items: fill(doc.items), taxes: fill(doc.taxes ?? []) }
}
