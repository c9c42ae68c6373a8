import { eventually } from "../../../support/eventually"
import type { Shop } from "../../erpnext-orders/shop"
import { dashboardOf } from "../selling"

const MAKE_RETURN = {
  "Delivery Note": "erpnext.stock.doctype.delivery_note.delivery_note.make_sales_return",
  "Sales Invoice": "erpnext.accounts.doctype.sales_invoice.sales_invoice.make_sales_return",
}

/** Staff take back or credit some units of a document's first row. */
export async function staffReturn(shop: Shop, { doctype, name }, units: number, row = {}) {
  const doc = await shop.desk.call(MAKE_RETURN[doctype], { source_name: name })
  // ERPNext copies an invoice's advances to its credit note, and then refuses them.
  const made = await shop.desk.submit(doctype, {
    ...doc,
    advances: [],
    items: [{ ...doc.items[0], qty: -units, ...row }],
  })
  await shop.quiet()
  return made
}

export const capture = (shop: Shop, order) => dashboardOf(shop).pay(order)

export const ship = (shop: Shop, { id, items: [line] }) =>
  dashboardOf(shop).ship({ id }, { [line.id]: Number(line.quantity) })

export const mend = async (shop: Shop, { id }) => (await shop.admin(`/erpnext/differences/${id}/mend`, {})).order

export const backdate = (shop: Shop, table: string, where: object, values: object) =>
  shop.container.resolve("__pg_connection__")(table).where(where).update(values)

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000)

export async function compareAll(shop: Shop) {
  const { order_run } = await shop.admin("/erpnext/comparison", {})
  return eventually(async () => {
    const { comparison } = await shop.admin("/erpnext/comparison?time_zone=Asia/Tokyo")
    expect(comparison.run).toMatchObject({ id: order_run.id, status: "succeeded" })
    return comparison
  })
}
