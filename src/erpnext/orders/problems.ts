import type { MedusaContainer } from "@medusajs/framework/types"
import type { OrderLink } from "../../modules/erpnext-order/service"
import { isErpnextError, isTemporary } from "../client/error"
import { type FailureInput, recordFailure } from "../failures"
import { numberOf } from "./list-notice"
import type { ShopOrder } from "./read-order"
import { linkOf } from "./with-order"

export function aboutOrder(
  order: ShopOrder,
  link: Pick<OrderLink, "sales_order"> | null,
): Pick<FailureInput, "title" | "admin_path" | "doctype" | "docname"> {
  const docname = link?.sales_order ?? null
  return {
    title: `Order #${numberOf(order)}`,
    admin_path: `/orders/${order.id}`,
    doctype: docname && "Sales Order",
    docname,
  }
}

const NEXT_STEPS: [RegExp, string][] = [
  [
    /selling price validation|Selling Settings.*bypass/is,
    "Install the medusa_shop_orders app in ERPNext, which exempts shop orders from this check, or turn off " +
      "“Validate Selling Price for Item Against Purchase Rate or Valuation Rate” in Selling Settings. Then retry.",
  ],
  [
    // The two amounts in brackets are there in every language.
    /credit limit|\(\d+\.\d+\/\d+\.\d+\)/i,
    "To book it without raising the limit, open the Customer in ERPNext and tick “Bypass Credit Limit Check at Sales " +
      "Order” in the company's row under Credit Limit, adding the row if need be. Then retry, and the order and its payments are booked.",
  ],
  [
    /Accounting Dimension .* is required/i,
    "Give that Accounting Dimension a default for the company in ERPNext, then retry.",
  ],
  [
    /Value missing for (Sales Order|Customer)|^\[?(Sales Order|Customer), .*\]: /,
    "Give that field a value in the order settings on the ERPNext page. This is then sent by itself.",
  ],
  [/Exchange Rate is mandatory/i, "Add a Currency Exchange record for that pair in ERPNext, then retry."],
  [/Field not permitted in query: medusa_/i, "Run “Set up ERPNext” to add the missing fields, then retry."],
  [
    /Cannot (delete or )?cancel|must be (cancelled|deleted) before/i,
    "Cancel or delete the linked documents in ERPNext, then retry.",
  ],
  [
    /closed Accounting Period|Books have been closed|not authorized to add or update entries before|are frozen|any active Fiscal Year/i,
    "Its date is in a closed period. Open that period in ERPNext and retry, or turn off “Book on the day of the event” in the " +
      "ERPNext settings to book it today.",
  ],
  [
    /Party Account .* should be same/is,
    "Tick “Allow multi-currency invoices against single party account” in ERPNext's Accounts Settings, then retry.",
  ],
  [
    /billed amount is greater|has already been billed/i,
    "The Sales Order has units that are invoiced but no longer sold. Credit them in ERPNext, or close the order there.",
  ],
  [/Closed order cannot be cancelled/i, "Re-open the Sales Order in ERPNext, then retry."],
]

export function nextStep(error: unknown): string {
  if (!isErpnextError(error)) return "Correct this in Medusa, then retry."
  if (error.excType === "NegativeStockError")
    return "Book the missing stock into that warehouse in ERPNext, then retry."
  const known = NEXT_STEPS.find(([pattern]) => pattern.test(error.message))
  return (
    known?.[1] ?? error.advice ?? (error.transient ? "It will be tried again." : "Correct this in ERPNext, then retry.")
  )
}

/** A temporary fault is retried by itself, and a lasting one waits for the merchant. */
export async function recordOrderFailure(
  container: MedusaContainer,
  kind: string,
  order: ShopOrder,
  error: unknown,
): Promise<void> {
  const about = aboutOrder(order, await linkOf(container, order))
  await recordFailure(container, {
    ...about,
    kind,
    key: order.id,
    error,
    advice: nextStep(error),
    retry: isTemporary(error),
  })
}
