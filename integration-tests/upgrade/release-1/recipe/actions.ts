import { Modules } from "@medusajs/framework/utils"
import { query } from "../../../../scripts/postgres/query"
import { openDesk } from "../../../simulators/erpnext/sales/desk"
import { BERLIN, euroRegion, readyCart, variantOf } from "../../../support/clients"
import { until } from "../../../support/eventually"
import type { Served } from "../../backend"

export type Maker = ReturnType<typeof actionsOn>

/** What the stages of the recipe do. `ids` collects the records that the tests ask for, by their part in the story. */
export function actionsOn(shop: Served, databaseUrl: string) {
  const ids = { designs: {}, orders: {}, quotes: {}, runs: {} } as Record<string, Record<string, string>>
  const sql = (text: string) => query(databaseUrl, text)
  const has = async (rows: string) => (await sql(`select from ${rows}`)).length > 0
  const desk = openDesk(shop.erpnext.env)
  const quotation = (part: string) => shop.site.find("Quotation", { medusa_quotation_id: ids.quotes[part] })[0]

  return {
    ...{ ...shop, ids, sql, has, desk, quotation },
    stored: (rows: string) => until(() => has(rows)),
    salesOrder: (part: string) => shop.site.find("Sales Order", { medusa_order_id: ids.orders[part] })[0],
    listing: (item_code: string) => shop.site.find("Website Item", { item_code })[0],

    async order(part: string, store = shop.store, email = "guest@example.com") {
      const cart = await readyCart(store, { sku: "MUG", email, quantity: 2 })
      ids.orders[part] = (await store(`/carts/${cart}/complete`, {})).order.id
    },

    async requestQuote(part: string) {
      const region_id = await euroRegion(shop.store)
      const items = [{ variant_id: (await variantOf(shop.store, "MUG", region_id)).id, quantity: 10 }]
      const { cart } = await shop.customer("/carts", { region_id, items, shipping_address: BERLIN })
      ids.quotes[part] = (
        await shop.customer("/customers/me/quotes", { cart_id: cart.id, note: "For a café" })
      ).quote.id
    },

    priceQuote(part: string) {
      const { name, items } = quotation(part)
      const priced = { items: items.map((row) => ({ ...row, rate: 15 })), payment_schedule: [] }
      return desk.update("Quotation", name, { ...priced, valid_till: "2099-12-31", docstatus: 1 })
    },

    /** The minute's sweep of orders, without its two minutes' wait. Later sweeps look only at what came after it. */
    sweepSales: () =>
      shop.container
        .resolve(Modules.WORKFLOW_ENGINE)
        .run("sweep-erpnext-sales", { input: { until: new Date().toISOString() } }),

    /** Waits until the connector has had nothing to do for a second. */
    async rest() {
      const work = [
        ...["erpnext_hint", "erpnext_write where not refused"],
        ...["erpnext_order_link where due_at is not null", "erpnext_quote where due_at is not null"],
      ]
      let busyAt = Date.now()
      await until(async () => {
        await shop.site.webhooks.delivered()
        if (await has(work.join(" union all select from "))) busyAt = Date.now()
        return Date.now() - busyAt > 1000
      })
    },
  }
}
