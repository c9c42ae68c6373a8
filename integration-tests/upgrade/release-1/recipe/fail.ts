import { refuse } from "../../../simulators/erpnext/core/errors"
import { listItem } from "../../../simulators/erpnext/listing"
import type { Maker } from "./actions"

async function sales(shop: Maker) {
  const { faults } = shop.erpnext
  faults.push({ status: 503, times: Infinity })
  await shop.order("failed")
  await shop.requestQuote("failed")
  await shop.rest()
  await shop.sweepSales()

  faults.splice(0, 1, { status: 503, times: Infinity, when: ({ doctype }) => doctype === "Sales Invoice Item" })
  await shop.desk.deliver(shop.salesOrder("unread").name, undefined, { lr_no: "TRACK-2" })
  await shop.rest()
  faults.length = 0

  await shop.sql("alter table notification add constraint passing_fault check (false) not valid")
  await shop.priceQuote("unmailed")
  await shop.rest()
  await shop.sql("alter table notification drop constraint passing_fault")
}

async function refuseIds(shop: Maker, item_code: string, doctype: string, message: string, type: string) {
  const meta = shop.site.meta(doctype)
  const { validate } = meta
  meta.validate = (doc, site, before) => (before ? refuse(message, type) : validate(doc, site, before))
  listItem(shop.site, item_code, { price: 10, stock: 5 })
  await shop.rest()
  meta.validate = validate
}

/** Fills the failed list. The fault that keeps JAR's new name out lasts until the crash. */
export async function fail(shop: Maker) {
  await sales(shop)
  await refuseIds(shop, "SPOON", "Item Price", "This price is locked.", "ValidationError")
  await refuseIds(shop, "FORK", "Website Item", "Document has been modified.", "TimestampMismatchError")

  await shop.sql("alter table product add constraint passing_fault check (title <> 'Storage jar')")
  shop.site.update("Website Item", shop.listing("JAR").name, { web_item_name: "Storage jar" })
  await shop.rest()
}
