import { siteDay } from "../../client/site-time"
import { toBuyer } from "../../parties/buyer"
import { ensureDetails } from "../../parties/ensure-details"
import { ensureParty } from "../../parties/ensure-party"
import type { Sync } from "../../resolve"
import { placeLines } from "../items"
import { ensureMasters, ensureShippingItem, SHIPPING_ITEM } from "../masters"
import { lineTitle, taxRateOf } from "../plan/lines"
import { sum } from "../plan/money"
import { planRows } from "../plan/plan-rows"
import { toItemRows, toTaxRows } from "../plan/to-item-rows"
import { itemCodeOf, type ShopItem, type ShopOrder, soldTotal } from "../read-order"

/** Medusa applies the rate that rounds a discounted line's tax to its full price too. */
function listTotalOf({
  total,
  original_total,
  tax_lines,
}: Pick<ShopItem, "total" | "original_total" | "tax_lines">): number {
  if (original_total <= total) return original_total
  return (original_total * (100 + taxRateOf({ tax_lines }))) / (100 + sum(tax_lines.map(({ rate }) => rate)))
}

export async function siteDate({ client }: Sync, time: string | Date): Promise<string> {
  return siteDay(await client.clock(), new Date(time))
}

/** The Sales Order of an order from the checkout. Makes whatever it refers to. */
export async function buildSalesOrder(sync: Sync, order: ShopOrder): Promise<Record<string, unknown>> {
  const goods = order.items
    .filter(({ quantity }) => quantity > 0)
    .map((line) => ({ ...line, item_code: itemCodeOf(line), title: lineTitle(line), tax_rate: taxRateOf(line) }))
  const shipping = order.shipping_methods
    .filter(({ total }) => total > 0)
    .map((line) => ({ ...line, item_code: SHIPPING_ITEM, title: line.name, quantity: 1, tax_rate: taxRateOf(line) }))
  if (shipping.length) await ensureShippingItem(sync)
  const sold = [...goods, ...shipping]
  const lines = (await placeLines(sync, sold)).flatMap((placements, index) =>
    placements.map((placed) => {
      const { total, quantity, ...line } = sold[index]
      const share = placed.quantity / quantity
      return { ...line, ...placed, total: total * share, original_total: listTotalOf(sold[index]) * share }
    }),
  )
  const rates = lines.map(({ tax_rate }) => tax_rate)
  const { header, templates, taxAccount } = await ensureMasters(sync, "Medusa Orders", rates)

  const buyer = toBuyer(order.email, order.customer, order.billing_address ?? order.shipping_address)
  const customer = await ensureParty(sync, buyer, "Customer")
  const date = await siteDate(sync, order.created_at)
  return {
    ...header,
    ...(await ensureDetails(sync, customer, buyer, order)),
    customer: customer.name,
    transaction_date: date,
    delivery_date: date,
    currency: order.currency_code.toUpperCase(),
    medusa_order_number: String(order.display_id),
    items: toItemRows(planRows(lines, soldTotal(order), order.currency_code), templates),
    taxes: toTaxRows(templates, taxAccount, true),
  }
}
