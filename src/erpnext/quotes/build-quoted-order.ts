import { z } from "@medusajs/framework/zod"
import type { StoredQuote } from "../../modules/quote/service"
import type { Filter } from "../client/client"
import { ErpnextError } from "../client/error"
import { amount, named, text } from "../client/fields"
import { mapQuotation } from "../client/versions"
import { siteDate } from "../orders/export/build-sales-order"
import { readSupplyFor, sameCode } from "../orders/items"
import { submit } from "../orders/once"
import { itemCodeOf, type ShopOrder } from "../orders/read-order"
import { type Buyer, toBuyer } from "../parties/buyer"
import { ensureDetails } from "../parties/ensure-details"
import { ensureParty } from "../parties/ensure-party"
import type { Sync } from "../resolve"
import { setFields } from "../saving/set-fields"
import { unitsOfLines } from "../stock/sales-units"
import { takeUnits, timesSize, unitsIn } from "../stock/units"
import { readQuotation } from "./read-quotation"

const mappedRow = z.looseObject({
  item_code: z.string(),
  description: text,
  qty: amount,
  conversion_factor: amount,
  warehouse: text,
})
const mapped = z.looseObject({ customer: z.string(), items: z.array(mappedRow) })

type Row = z.output<typeof mappedRow>

/** A row keeps its warehouse if that can deliver it. Otherwise it is placed as a row from the checkout is. */
async function placeRows(sync: Sync, rows: Row[]): Promise<Row[]> {
  const { find, free } = await readSupplyFor(
    sync,
    rows.map((row) => row.item_code),
  )
  return rows.flatMap((row) => {
    const recipe = find(row.item_code)?.recipe
    if (!recipe?.parts.length) return row
    const { parts } = timesSize(recipe, row.conversion_factor || 1)
    const fits = row.warehouse && unitsIn(free, parts, row.warehouse) >= row.qty
    const warehouses = fits ? new Set([row.warehouse!]) : recipe.warehouses
    return takeUnits(free, { parts, warehouses }, row.qty).map(({ warehouse, qty }, index) => ({
      ...{ ...row, qty, warehouse: warehouse ?? row.warehouse },
      // ERPNext may refuse a repeated item unless the descriptions differ.
      ...(index && { description: `${row.description ?? ""} (${index + 1})` }),
    }))
  })
}

/** The merchant may have quoted a row in any unit, and the order's line counts in its variant's. */
async function withUnitSizes({ container }: Sync, order: ShopOrder, rows: Row[]): Promise<Row[]> {
  const unitOf = await unitsOfLines(container, order.items.map(({ id }) => id))
  return rows.map((row) => {
    const unit = unitOf.get(order.items.find((line) => sameCode(itemCodeOf(line), row.item_code))?.id)
    return unit ? { ...row, medusa_unit_size: unit.size } : row
  })
}

/** ERPNext makes a second Customer for a Lead's order unless one names that Lead. */
async function convertLead(sync: Sync, buyer: Buyer, lead: string): Promise<void> {
  const { name } = await ensureParty(sync, buyer, "Customer")
  const or_filters: Filter[] = [
    ["lead_name", "=", lead],
    ["name", "=", name],
  ]
  const customers = await sync.client.list("Customer", named.extend({ lead_name: text }), { or_filters })
  if (customers.some(({ lead_name }) => lead_name === lead)) return
  const saved = customers[0]?.lead_name ? null : await setFields(sync.client, ["Customer", name], { lead_name: lead })
  if (saved?.outcome === "saved") return
  if (saved?.outcome === "refused") throw saved.error
  throw new ErpnextError(`The quote was made for the Lead ${lead}, and the buyer is now the Customer ${name}.`, {
    advice: `Set “From Lead” on that Customer to ${lead}, or make a Customer from the Lead. Then retry.`,
  })
}

/** The Sales Order of an accepted quote, which ERPNext makes from the Quotation. */
export async function buildQuotedOrder(
  sync: Sync,
  order: ShopOrder,
  quote: StoredQuote,
): Promise<Record<string, unknown>> {
  const { client } = sync
  const quotation = await readQuotation(client, quote.id)
  if (!quotation || quotation.docstatus === 2) {
    throw new ErpnextError(`Quotation ${quote.quotation} was cancelled or deleted after the customer accepted it.`, {
      advice: "Amend or restore it in ERPNext and retry, or cancel the order.",
    })
  }
  const buyer = toBuyer(order.email, order.customer, order.billing_address ?? order.shipping_address)
  if (quotation.quotation_to === "Lead") await convertLead(sync, buyer, quotation.party_name)
  if (quotation.docstatus === 0) await submit(client, "Quotation", quotation.name)

  const doc = await mapQuotation(client, quotation.name, mapped)
  if (!doc.items.length) {
    throw new ErpnextError(`Quotation ${quotation.name} has already been ordered in ERPNext.`, {
      advice: "Cancel that Sales Order and retry, or cancel this order.",
    })
  }
  const date = await siteDate(sync, new Date())
  return {
    ...doc,
    ...(await ensureDetails(sync, { doctype: "Customer", name: doc.customer }, buyer, order)),
    items: await placeRows(sync, await withUnitSizes(sync, order, doc.items)),
    // ERPNext makes them again, in the rows' warehouses.
    packed_items: [],
    delivery_date: date,
    // The quotation's due dates may have passed.
    payment_schedule: [],
    ignore_pricing_rule: 1,
    from_ecommerce: 1,
    medusa_order_number: String(order.display_id),
  }
}
