import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../../client/error"
import { amount, text } from "../../client/fields"
import { siteDay } from "../../client/site-time"
import type { Sync } from "../../resolve"

type Doc = Record<string, unknown>

export const SALES_ORDER = "erpnext.selling.doctype.sales_order.sales_order"

const mappedRow = z.looseObject({ so_detail: text, dn_detail: text, sales_invoice_item: text, conversion_factor: amount })
const mapped = z.looseObject({ items: z.array(mappedRow), taxes: z.array(z.looseObject({})).default([]) })
export type Mapped = z.output<typeof mapped>

/** The unsaved document that ERPNext's "Create" button would open. */
export const mapFrom = ({ client }: Sync, method: string, source_name: string): Promise<Mapped> =>
  client.read(method, { source_name }, mapped)

export type Source = { name: string; item_code: string | null; qty: number; units: number }

/** The mapped rows that come from these rows, for that many of Medusa's units. */
export function pickRows(
  { items }: Mapped,
  field: "so_detail" | "dn_detail" | "sales_invoice_item",
  picked: { row: Source; units: number }[],
): Doc[] {
  return picked.map(({ row, units }) => {
    const found = items.find((item) => item[field] === row.name)
    const qty = (units * row.qty) / row.units
    if (found) return { ...found, qty, stock_qty: qty * (found.conversion_factor || 1) }
    throw new ErpnextError(`ERPNext does not offer ${row.item_code} for this document.`, {
      advice: "It may be booked there already, or be delivered by a supplier. Book it in ERPNext, then retry.",
    })
  })
}

/** The day on which an event is booked. Null is today. It is never before the document that it refers to. */
export async function postingDay({ client, settings }: Sync, at: string, notBefore?: string | null): Promise<string | null> {
  if (!settings.book_on_event_date) return null
  const clock = await client.clock()
  const day = [siteDay(clock, new Date(at)), notBefore ?? ""].sort()[1]
  return day < siteDay(clock) ? day : null
}

/** At the end of an earlier day, when its stock had arrived. A return comes a second after what it returns. */
export function postedOn(day: string | null, { isReturn = false } = {}): Doc {
  return day ? { set_posting_time: 1, posting_date: day, posting_time: isReturn ? "23:59:59" : "23:59:58" } : { set_posting_time: 0 }
}

export async function setStatus({ client }: Sync, name: string, status: "Closed" | "Draft"): Promise<void> {
  await client.call(`${SALES_ORDER}.update_status`, { name, status }, z.unknown())
}

/** ERPNext refuses a new delivery or invoice for a closed order. One that a return has closed is closed again later. */
export async function reopen(sync: Sync, name: string, rows: { order: string; isClosed: boolean; returned: number }[]): Promise<void> {
  const own = rows.filter((row) => row.order === name)
  if (!own.some((row) => row.isClosed)) return
  if (own.some((row) => row.returned > 0)) return setStatus(sync, name, "Draft")
  throw new ErpnextError(`Someone has closed ${name} in ERPNext.`, { advice: "Re-open it there, then retry." })
}
