import { Modules } from "@medusajs/framework/utils"
import { createReservationsWorkflow } from "@medusajs/medusa/core-flows"
import { realSite } from "../../support/real-erpnext"
import { authorise, silentOrder } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"

export const DAMAGED = "Medusa Damaged Returns - ET"

export const total = (rows, field: string) =>
  Number(rows.reduce((sum, row) => sum + (row[field] ?? 0), 0).toFixed(6)) + 0

/** What the invoices and credit notes have booked on a tax account. */
export const taxOn = (bills, account: string) =>
  total(
    bills.flatMap(({ taxes }) => taxes).filter((tax) => tax.account_head === account),
    "tax_amount_after_discount_amount",
  )

export type Line = { sku: string; quantity: number; unit_price: number; rate?: number; discount?: number }

/** An order with reservations and an authorised payment, as a checkout leaves it. Prices include tax unless `added`. */
export async function placeOrder(
  shop: Shop,
  lines: Line[],
  { shipping = 5, added = false, currency_code = "eur", ...fields } = {},
) {
  const { container } = shop
  const [inventory, regions] = [container.resolve(Modules.INVENTORY), container.resolve(Modules.REGION)]
  const region =
    (await regions.listRegions({ currency_code }))[0] ??
    (await regions.createRegions({ name: currency_code, currency_code }))
  const sku = lines.map((line) => line.sku)
  const variants = await container.resolve(Modules.PRODUCT).listProductVariants({ sku })
  const taxed = (rate: number) => ({ is_tax_inclusive: !added, tax_lines: [{ code: "vat", rate }] })
  const items = lines.map(({ sku, rate = 19, discount, ...line }) => {
    const { id, product_id } = variants.find((variant) => variant.sku === sku)
    const adjustments = discount ? [{ amount: discount, is_tax_inclusive: !added }] : []
    return {
      ...line,
      ...taxed(rate),
      title: sku,
      variant_id: id,
      variant_sku: sku,
      product_id,
      requires_shipping: true,
      adjustments,
    }
  })
  const { sales_channel_id, stock_location_id: location_id } = await shop.connector.getSettings()
  const shipping_methods = [{ name: "Standard", amount: shipping, ...taxed(19) }]
  const order = await silentOrder(shop, {
    sales_channel_id,
    region_id: region.id,
    currency_code,
    items,
    shipping_methods,
    ...fields,
  })
  const stocked = await inventory.listInventoryItems({ sku })
  const reservations = order.items.flatMap(({ id, variant_sku, quantity }) =>
    stocked
      .filter((item) => item.sku === variant_sku)
      .map((item) => ({ line_item_id: id, inventory_item_id: item.id, location_id, quantity })),
  )
  await createReservationsWorkflow(container).run({ input: { reservations } })
  await authorise(shop, {
    id: order.id,
    currency_code,
    total: (await shop.admin(`/orders/${order.id}?fields=total`)).order.total,
  })
  await container.resolve(Modules.EVENT_BUS).emit({ name: "order.placed", data: { id: order.id } })
  return { id: order.id, line: Object.fromEntries(order.items.map((item) => [item.variant_sku, item.id])) }
}

/** An order's documents as staff find them: by its Customer, which no other order has. */
export async function booksOf({ desk }: Shop, { id }) {
  const orders = await desk.find("Sales Order", { medusa_order_id: id })
  const customer = orders[0]?.customer ?? "none"
  const [notes, bills, entries] = await Promise.all([
    desk.find("Delivery Note", { customer }),
    desk.find("Sales Invoice", { customer }),
    desk.find("Payment Entry", { party: customer }),
  ])
  const submitted = (docs, isIt) => docs.filter((doc) => doc.docstatus === 1 && isIt(doc))
  return {
    ...{ orders, customer },
    drafts: [...orders, ...notes, ...bills, ...entries].filter((doc) => doc.docstatus === 0).map(({ name }) => name),
    deliveries: submitted(notes, (doc) => !doc.is_return),
    returns: submitted(notes, (doc) => doc.is_return),
    invoices: submitted(bills, (doc) => !doc.is_return),
    credits: submitted(bills, (doc) => doc.is_return),
    receipts: submitted(entries, (doc) => doc.payment_type === "Receive"),
    refunds: submitted(entries, (doc) => doc.payment_type === "Pay"),
  }
}

/** The customer's balance in the company's currency: from the General Ledger, which only a real site has. */
export async function balanceOf({ desk }: Shop, books: Awaited<ReturnType<typeof booksOf>>) {
  if (!realSite) {
    const billed = total([...books.invoices, ...books.credits], "base_grand_total")
    return billed - total(books.receipts, "paid_amount") + total(books.refunds, "received_amount")
  }
  const filters = { party: books.customer, is_cancelled: 0 }
  const rows = await desk.call("frappe.client.get_list", {
    doctype: "GL Entry",
    fields: ["debit", "credit"],
    filters,
    limit_page_length: 0,
  })
  return total(rows, "debit") - total(rows, "credit")
}
