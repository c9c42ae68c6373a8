import { Modules } from "@medusajs/framework/utils"
import { authorise } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"

type Units = Record<string, number>

export const BOOKS_ON = {
  ...{ invoice_on: "paid", book_deliveries: true, book_refunds: true, book_returns: true, book_edits: true },
  ...{ book_cancellations: true, book_on_event_date: true },
}

/** What a merchant does with an order in the dashboard, by the routes that it calls. Lines are named by their id. */
export function dashboardOf({ admin, container }: Pick<Shop, "admin" | "container">) {
  const FIELDS =
    "+currency_code,*items,*items.detail,*payment_collections.payments.captures,*payment_collections.payments.refunds"
  const read = async ({ id }) => (await admin(`/orders/${id}?fields=${encodeURIComponent(FIELDS)}`)).order
  const itemsOf = (units: Units) => Object.entries(units).map(([id, quantity]) => ({ id, quantity }))
  const location = async () => (await admin("/erpnext/settings")).settings.stock_location_id
  const paymentsOf = (order) =>
    order.payment_collections.flatMap((each) => each.payments).filter((each) => !each.canceled_at)
  const sum = (rows) => rows.reduce((total, { amount }) => total + amount, 0)
  const variantOf = async (sku: string) => (await container.resolve(Modules.PRODUCT).listProductVariants({ sku }))[0].id

  /** Medusa reserves nothing for a replacement that has no shipping method. */
  async function allocate(order, lineIds: string[]) {
    const inventory = container.resolve(Modules.INVENTORY)
    for (const line_item_id of lineIds) {
      if ((await inventory.listReservationItems({ line_item_id })).length) continue
      const { variant_sku: sku, detail } = (await read(order)).items.find(({ id }) => id === line_item_id)
      const quantity = detail.quantity - detail.fulfilled_quantity
      for (const { id: inventory_item_id } of await inventory.listInventoryItems({ sku }))
        await admin("/reservations", { line_item_id, inventory_item_id, quantity, location_id: await location() })
    }
  }

  async function receive(returnId: string, good: Units, damaged: Units = {}) {
    await admin(`/returns/${returnId}/receive`, {})
    if (Object.keys(good).length) await admin(`/returns/${returnId}/receive-items`, { items: itemsOf(good) })
    if (Object.keys(damaged).length) await admin(`/returns/${returnId}/dismiss-items`, { items: itemsOf(damaged) })
    await admin(`/returns/${returnId}/receive/confirm`, {})
  }

  async function requestReturn(order, units: Units) {
    const { id } = (await admin("/returns", { order_id: order.id, location_id: await location() })).return
    await admin(`/returns/${id}/request-items`, { items: itemsOf(units) })
    await admin(`/returns/${id}/request`, {})
    return id
  }

  /** Answers with the id of the return that it makes. */
  async function replace(kind: "exchange" | "claim", order, units: Units, sku: string, unit_price: number) {
    const { id } = (await admin(`/${kind}s`, { order_id: order.id, ...(kind === "claim" && { type: "replace" }) }))[
      kind
    ]
    const inbound = await admin(`/${kind}s/${id}/inbound/items`, {
      items: itemsOf(units),
      location_id: await location(),
    })
    await admin(`/${kind}s/${id}/outbound/items`, {
      items: [{ variant_id: await variantOf(sku), quantity: 1, unit_price }],
    })
    await admin(`/${kind}s/${id}/request`, {})
    return inbound.return.id
  }

  return {
    ...{ read, receive, requestReturn, replace, paymentsOf },
    /** Captures what is authorised, and takes a further payment for whatever is then owed. */
    async pay(order) {
      for (const payment of paymentsOf(await read(order)).filter(({ captures }) => !captures.length))
        await admin(`/payments/${payment.id}/capture`, {})
      const { summary, currency_code } = await read(order)
      if (!(summary.pending_difference > 0)) return
      const payment = await authorise({ container } as Shop, {
        id: order.id,
        total: summary.pending_difference,
        currency_code,
      })
      await admin(`/payments/${payment.id}/capture`, {})
    },
    /** From the payments in turn. */
    async refund(order, amount: number) {
      for (const payment of paymentsOf(await read(order))) {
        const part = Number(Math.min(amount, sum(payment.captures) - sum(payment.refunds)).toFixed(6))
        if (part > 0) await admin(`/payments/${payment.id}/refund`, { amount: part })
        amount -= Math.max(part, 0)
      }
    },
    async ship(order, units: Units, tracking_number = "") {
      const items = itemsOf(units)
      await allocate(order, Object.keys(units))
      const [{ id: shipping_option_id }] = await container
        .resolve(Modules.FULFILLMENT)
        .listShippingOptions({}, { order: { id: "ASC" } })
      const made = await admin(`/orders/${order.id}/fulfillments?fields=fulfillments.*`, {
        items,
        shipping_option_id,
        location_id: await location(),
      })
      const { id } = made.order.fulfillments.find((each) => !each.shipped_at)
      const labels = tracking_number ? [{ tracking_number, tracking_url: "", label_url: "" }] : []
      await admin(`/orders/${order.id}/fulfillments/${id}/shipments`, { items, labels })
    },
    async takeBack(order, good: Units, damaged: Units = {}) {
      const all = { ...good }
      for (const [id, quantity] of Object.entries(damaged)) all[id] = (all[id] ?? 0) + quantity
      await receive(await requestReturn(order, all), good, damaged)
    },
    async edit(
      order,
      lines: Record<string, { quantity: number; unit_price?: number }>,
      added: { sku: string; quantity: number; unit_price: number }[] = [],
    ) {
      await admin("/order-edits", { order_id: order.id })
      for (const [id, change] of Object.entries(lines)) await admin(`/order-edits/${order.id}/items/item/${id}`, change)
      for (const { sku, ...item } of added)
        await admin(`/order-edits/${order.id}/items`, { items: [{ ...item, variant_id: await variantOf(sku) }] })
      await admin(`/order-edits/${order.id}/request`, {})
      await admin(`/order-edits/${order.id}/confirm`, {})
    },
    cancel: (order) => admin(`/orders/${order.id}/cancel`, {}),
  }
}
