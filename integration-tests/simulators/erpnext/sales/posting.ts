import { refuse } from "../core/errors"
import type { Site } from "../core/site"
import { blank, type Doc, rowsOf, type Values } from "../core/types"
import { refuseClosedPeriod } from "../doctypes/periods"
import { mapDoc, rowsAgainst } from "./selling"
import { total } from "./totals"

/** The fields of a Delivery Note and of a Sales Invoice that say when it is booked, and what it takes back. */
export const POSTED = {
  fields: { ...blank("customer", "posting_date", "posting_time", "return_against"), is_return: 0, set_posting_time: 0 },
  noCopy: ["posting_date", "posting_time", "set_posting_time", "is_return", "return_against"],
}

/** `rowField` names the row that a return takes back, and `orderField` a row's Sales Order. */
export function validatePosted(site: Site, doc: Doc, rowField: string, orderField: string): void {
  if (!doc.set_posting_time)
    Object.assign(doc, { posting_date: site.today(), posting_time: site.now().toFormat("HH:mm:ss") })
  refuseClosedPeriod(site, String(doc.doctype), doc.posting_date)
  const doctype = String(doc.doctype)
  const source = doc.return_against ? site.get(doctype, doc.return_against) : null
  if (source && `${doc.posting_date} ${doc.posting_time}` < `${source.posting_date} ${source.posting_time}`)
    refuse(`Posting timestamp must be after ${source.posting_date} ${source.posting_time}`)
  if (source && source.conversion_rate !== doc.conversion_rate)
    refuse(`Exchange Rate must be same as ${doctype} ${source.name} (${source.conversion_rate})`)

  for (const [index, row] of rowsOf(doc, "items").entries()) {
    const qty = Number(row.qty)
    if (doc.is_return ? qty > 0 : qty < 0)
      refuse(`For an item ${row.item_code}, quantity must be ${doc.is_return ? "negative" : "positive"} number`)
    if (!doc.is_return && !qty)
      refuse(`Row #${index + 1}: Quantity for Item ${row.item_code} cannot be zero.`, "InvalidQtyError")
    const status = row[orderField] && site.get("Sales Order", row[orderField]).status
    if (!doc.is_return && ["Closed", "On Hold"].includes(String(status)))
      refuse(`Sales Order ${row[orderField]} is ${status}`)
    const original = source && rowsOf(source, "items").find(({ name }) => name === row[rowField])
    if (!original) continue
    const left = Number(original.qty) + total(rowsAgainst(site, doctype, rowField, original.name), "qty")
    if (-qty > left)
      refuse(`Row # ${index + 1}: Cannot return more than ${left} for Item ${row.item_code}`, "StockOverReturnError")
    if (Number(row.rate) > Number(original.rate))
      refuse(`Row # ${index + 1}: Rate cannot be greater than the rate used in ${doctype} ${source.name}`)
  }
}

/** For what has not been taken back yet. A row that has keeps a quantity of 0. */
export function mapReturn(site: Site, source: Doc, rowField: string): Values {
  const doctype = String(source.doctype)
  const toRow = (row: Doc): Values => ({
    qty: 0 - Number(row.qty) - total(rowsAgainst(site, doctype, rowField, row.name), "qty"),
    [rowField]: row.name,
  })
  const doc = mapDoc(site, source, doctype, toRow, () => true)
  return { ...doc, is_return: 1, return_against: source.name, discount_amount: 0 - Number(source.discount_amount) }
}
