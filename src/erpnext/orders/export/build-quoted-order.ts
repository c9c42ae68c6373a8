import { z } from "@medusajs/framework/zod"
import type { StoredQuote } from "../../../modules/quote/service"
import { ErpnextError } from "../../client/error"
import { named } from "../../client/fields"
import { toBuyer } from "../../parties/buyer"
import { ensureDetails } from "../../parties/ensure-details"
import { ensureParty } from "../../parties/ensure-party"
import { readQuotation } from "../../quotes/read-quotation"
import { submit } from "../once"
import type { ShopOrder } from "../read-order"
import type { Sync } from "../resolve"
import { siteDate } from "./build-sales-order"

const MAKE_SALES_ORDER = "erpnext.selling.doctype.quotation.quotation.make_sales_order"
const mapped = z.looseObject({ customer: z.string(), items: z.array(z.looseObject({})) })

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
  if (quotation.quotation_to === "Lead") {
    // ERPNext would make a second Customer unless one names this Lead.
    const { name } = await ensureParty(sync, buyer, "Customer")
    const converted = await client.list("Customer", named, { filters: [["lead_name", "=", quotation.party_name]] })
    if (!converted.length) await client.update("Customer", name, { lead_name: quotation.party_name }, named)
  }
  if (quotation.docstatus === 0) await submit(client, "Quotation", quotation.name)

  const doc = await client.read(MAKE_SALES_ORDER, { source_name: quotation.name }, mapped)
  if (!doc.items.length) {
    throw new ErpnextError(`Quotation ${quotation.name} has already been ordered in ERPNext.`, {
      advice: "Cancel that Sales Order and retry, or cancel this order.",
    })
  }
  const date = await siteDate(sync, new Date())
  return {
    ...doc,
    ...(await ensureDetails(sync, { doctype: "Customer", name: doc.customer }, buyer, order)),
    delivery_date: date,
    // The quotation's due dates may have passed.
    payment_schedule: [],
    ignore_pricing_rule: 1,
    from_ecommerce: 1,
    medusa_order_number: String(order.display_id),
  }
}
