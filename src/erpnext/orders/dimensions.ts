import { z } from "@medusajs/framework/zod"
import { text } from "../client/fields"
import type { Connector } from "../resolve"

type Doc = Record<string, unknown>

const GET_DIMENSIONS = "erpnext.accounts.doctype.accounting_dimension.accounting_dimension.get_dimensions"
const reply = z.tuple([z.array(z.object({ fieldname: z.string() })), z.record(z.string(), z.record(z.string(), text))])
const TABLES = ["items", "taxes", "deductions"]

/** Every accounting dimension's field, with the company's default or null. */
export async function readDimensionDefaults({ client, settings }: Connector): Promise<Doc> {
  const [enabled, defaults] = await client.read(GET_DIMENSIONS, {}, reply)
  const own = defaults[settings.company ?? ""] ?? {}
  return Object.fromEntries(enabled.map(({ fieldname }) => [fieldname, own[fieldname] ?? null]))
}

/** The company's default for each accounting dimension. ERPNext's forms fill these in, and its API does not. */
export async function readDimensions(connector: Connector): Promise<Doc> {
  return Object.fromEntries(Object.entries(await readDimensionDefaults(connector)).filter(([, value]) => value))
}

/** Those that the document has no value for. */
export function missingDimensions(doc: Doc, dimensions: Doc): Doc {
  return Object.fromEntries(Object.entries(dimensions).filter(([field]) => !doc[field]))
}

function mapRows(doc: Doc, change: (row: Doc) => Doc): Doc {
  const tables = TABLES.filter((table) => Array.isArray(doc[table]))
  return { ...doc, ...Object.fromEntries(tables.map((table) => [table, (doc[table] as Doc[]).map(change)])) }
}

export const withOnRows = (doc: Doc, values: Doc): Doc => mapRows(doc, (row) => ({ ...row, ...values }))

/** The rows get them too, because invoices and deliveries book by row. */
export function withDimensions(doc: Doc, dimensions: Doc): Doc {
  const filled = { ...doc, ...missingDimensions(doc, dimensions) }
  const own = Object.fromEntries(Object.keys(dimensions).map((field) => [field, filled[field]]))
  return mapRows(filled, (row) => ({ ...row, ...missingDimensions(row, own) }))
}
