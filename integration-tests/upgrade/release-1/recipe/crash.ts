import { Modules } from "@medusajs/framework/utils"
import { moveStock } from "../../../simulators/erpnext/doctypes/stock"
import { listItem } from "../../../simulators/erpnext/listing"
import { postWebhook } from "../../../support/clients"
import type { Maker } from "./actions"

const never = new Promise(() => undefined)
const PAGE_DONE = "erpnext_run where status = 'running' and cursor is not null"

/** One document for each hint, on an order or quote of its own, so that no hint does another's work. */
async function bookQuietly({ site, desk, salesOrder, priceQuote }: Maker) {
  site.webhooks.lost = true
  const docs = [
    await desk.deliver(salesOrder("delivered").name, undefined, { lr_no: "TRACK-3" }),
    await desk.invoice(salesOrder("invoiced").name),
    await desk.pay(salesOrder("paid")),
    site.set("Sales Order", salesOrder("held").name, { status: "On Hold" }),
    await priceQuote("priced"),
  ]
  site.webhooks.lost = false
  return docs
}

/** From the end of the run's only page on, ERPNext answers nothing. */
async function stallRuns(shop: Maker) {
  const { faults } = shop.erpnext
  faults.push({ times: Infinity, when: ({ path }) => path.endsWith("bulk_update"), before: () => never })
  shop.site.insert("Item Group", { item_group_name: "Kitchen", parent_item_group: "All Item Groups" })
  listItem(shop.site, "KETTLE", { price: 10, stock: 5, item: { item_group: "Kitchen" } })
  await shop.stored(`erpnext_write where docname = '${shop.listing("KETTLE").name}'`)
  await shop.stored("(select) nothing where not exists (select from erpnext_hint)")

  faults.push({ times: Infinity, before: async () => (await shop.has(PAGE_DONE)) && never })
  shop.ids.runs.killed = (await shop.admin("/erpnext/runs", { kind: "full" })).run.id
  await shop.stored(PAGE_DONE)
  // Any other run would read every product again, and so hide a hint or a write that was lost.
  shop.ids.runs.queued = (await shop.admin("/erpnext/runs", { kind: "full", dry_run: true })).run.id
  await shop.sql("alter table product drop constraint passing_fault")
}

async function changeCatalogue({ site, erpnext, listing, stored }: Maker) {
  erpnext.faults.unshift({ status: 503, times: Infinity })
  site.set("Item", "VASE", { disabled: 1 }, { event: "on_update" })
  await stored("erpnext_failure where kind = 'hint'")
  erpnext.faults.shift()

  site.update("Website Item", listing("TEA").name, { web_item_name: "Green tea" })
  site.update("Item Price", site.find("Item Price", { item_code: "BOWL" })[0].name, { price_list_rate: 12 })
  site.transaction(() => moveStock(site, "PLATE", { actual: 4 }))
  site.update("Item Group", "Kitchen", { parent_item_group: "Products" })
  site.remove("Website Item", listing("TRAY").name)
  await site.webhooks.delivered()
  site.webhooks.lost = true
  listItem(site, "WHISK", { price: 10, stock: 5 })
}

async function sell(shop: Maker) {
  const { admin, ids } = shop
  await shop.order("unsent")
  const { order } = await admin(`/orders/${ids.orders.captured}`)
  await admin(`/payments/${order.payment_collections[0].payments[0].id}/capture`, {})
  await admin(`/orders/${ids.orders.cancelled}/cancel`, {})
  const sweptFrom = new Date().toISOString()
  void shop.sweepSales()
  await shop.stored(`erpnext_value where id = 'cursor:shop orders' and json >= '"${sweptFrom}"'`)
  await shop.requestQuote("unsent")

  const events = shop.container.resolve(Modules.EVENT_BUS)
  events.releaseGroupedEvents = events.clearGroupedEvents
  await shop.order("unannounced")
}

/** Leaves work of every kind under way. The database is then what a crash at this moment would leave. */
export async function crash(shop: Maker) {
  const booked = await bookQuietly(shop)
  await stallRuns(shop)
  await changeCatalogue(shop)
  for (const { doctype, name } of booked) {
    await postWebhook(shop.url, JSON.stringify({ doctype, name }), process.env.ERPNEXT_WEBHOOK_SECRET)
  }
  await sell(shop)
}
