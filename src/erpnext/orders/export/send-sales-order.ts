import { z } from "@medusajs/framework/zod"
import type { OrderLink } from "../../../modules/erpnext-order/service"
import { ErpnextError } from "../../client/error"
import { amount } from "../../client/fields"
import { quoteIdOf } from "../../quotes/ids"
import { currentOf, dropLatecomers, findVersions, insertOnce, type Marked, submit, type Version } from "../once"
import { formatMoney, roundMoney } from "../plan/money"
import { type ShopOrder, soldTotal } from "../read-order"
import { linksOf, quotesOf, type Sync } from "../resolve"
import { buildQuotedOrder } from "./build-quoted-order"
import { buildSalesOrder } from "./build-sales-order"

export const salesOrdersOf = (id: string): Marked => ({ doctype: "Sales Order", field: "medusa_order_id", id })

const totals = z.object({ modified: z.string(), currency: z.string(), grand_total: amount, rounded_total: amount })
type Totals = z.output<typeof totals>

const totalOf = (draft: Totals): number => draft.rounded_total || draft.grand_total

/** The order's submitted Sales Order, made if need be. Null if the merchant has cancelled it or is amending it. */
export async function sendSalesOrder(sync: Sync, order: ShopOrder, link: OrderLink): Promise<Version | null> {
  const { client, container } = sync
  const quote = await quotesOf(container).findQuote(quoteIdOf(order.id))
  const build = (): Promise<Record<string, unknown>> =>
    quote ? buildQuotedOrder(sync, order, quote) : buildSalesOrder(sync, order)
  const expected = quote?.offer?.total ?? roundMoney(soldTotal(order), order.currency_code)
  const agrees = (draft: Totals): boolean =>
    Math.abs(totalOf(draft) - expected) < 1e-6 && draft.currency.toLowerCase() === order.currency_code

  const mark = salesOrdersOf(order.id)
  const earlier = currentOf(await dropLatecomers(client, mark.doctype, await findVersions(client, mark)))
  if (!earlier && link.submitted_at) return null
  const current = earlier ?? currentOf(await insertOnce(client, mark, await build()))
  if (!current) throw notKept()
  if (current.docstatus === 1) return current
  if (current.docstatus === 2 || !current.medusa_export_key) return null
  await linksOf(container).updateErpnextOrderLinks({ id: order.id, sales_order: current.name })

  let draft = await client.get(mark.doctype, current.name, totals)
  // A draft from an earlier attempt is planned afresh: the order or a setting may have changed since.
  if (draft && earlier && !agrees(draft) && !quote) {
    draft = await client.update(mark.doctype, current.name, { ...(await build()), payment_schedule: [] }, totals)
  }
  if (!draft) throw notKept()
  if (!agrees(draft)) {
    const [theirs, ours] = [`${draft.currency} ${totalOf(draft)}`, formatMoney(expected, order.currency_code)]
    throw new ErpnextError(`ERPNext's total is ${theirs}, not ${ours}, so ${current.name} stays a draft.`, {
      advice:
        "Correct the draft in ERPNext, then retry. Common causes: an API user without the Sales Manager role, " +
        "who may not ignore pricing rules, or a Currency Precision too low for this currency.",
    })
  }
  await submit(client, mark.doctype, current.name, draft.modified)
  return { ...current, docstatus: 1, medusa_export_key: null }
}

function notKept(): ErpnextError {
  return new ErpnextError("The new Sales Order could not be found again in ERPNext.", {
    advice: "Run “Set up ERPNext” and check the permissions that it lists, then retry.",
  })
}

/** Cancels the Sales Order, or deletes it while it is a draft. */
export async function cancelSalesOrder({ client }: Sync, orderId: string): Promise<void> {
  const current = currentOf(await findVersions(client, salesOrdersOf(orderId)))
  if (current?.docstatus === 0) await client.remove("Sales Order", current.name)
  if (current?.docstatus !== 1) return
  // An amendment would copy the key of a draft that the merchant submitted.
  await client.update("Sales Order", current.name, { docstatus: 2, medusa_export_key: null }, z.unknown())
}
