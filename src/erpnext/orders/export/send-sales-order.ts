import { z } from "@medusajs/framework/zod"
import { dequal } from "dequal"
import { requireSoundTree } from "../../catalogue/repairs/group-tree"
import { ErpnextError } from "../../client/error"
import { amount, text } from "../../client/fields"
import { withLock } from "../../locks"
import { linksOf, type Sync } from "../../resolve"
import { missingDimensions, readDimensions, withDimensions } from "../dimensions"
import {
  currentOf,
  dropLatecomers,
  findVersions,
  insertOnce,
  isOwnDraft,
  type Marked,
  submit,
  type Version,
} from "../once"
import { roundMoney } from "../plan/money"
import { type ShopOrder, soldTotal } from "../read-order"
import { totalOf } from "../state/balance"
import { linkOf } from "../with-order"
import { buildSalesOrder } from "./build-sales-order"
import { draftDoc, isChangedByStaff, wrongTotal } from "./draft"

export const salesOrdersOf = (id: string): Marked => ({ doctype: "Sales Order", field: "medusa_order_id", id })

const placedRow = z.object({ item_code: text, warehouse: text, qty: amount, item_tax_template: text })
const draftOrder = draftDoc.extend({ items: z.array(placedRow) })
type Draft = z.output<typeof draftOrder>
type Doc = Record<string, unknown>

/** How the Sales Order of an accepted quote is made, and the total that was offered. */
export type Quoted = { build: () => Promise<Doc>; total?: number }

/** Whether the draft's rows are in the warehouses and on the tax accounts that they would get now. */
function isPlacedAs(draft: Draft, fresh: Doc): boolean {
  const rows = z.array(placedRow).parse(fresh.items)
  // A row without stock is sent without a warehouse, and may be given one.
  const expected = rows.map((row, index) => ({ ...row, warehouse: row.warehouse ?? draft.items[index]?.warehouse }))
  return dequal(draft.items, expected)
}

/** Inserts or finishes the draft, checks its total and submits it. */
async function submitDraft(
  sync: Sync,
  order: ShopOrder,
  earlier: Version | null,
  quoted?: Quoted,
): Promise<Version | null> {
  const { client, container } = sync
  const dimensions = await readDimensions(sync)
  const build = async (): Promise<Doc> =>
    sync.customize("Sales Order", withDimensions(await (quoted?.build() ?? buildSalesOrder(sync, order)), dimensions))
  const expected = quoted?.total ?? roundMoney(soldTotal(order), order.currency_code)
  const agrees = (draft: Draft): boolean =>
    Math.abs(totalOf(draft) - expected) < 1e-6 && draft.currency.toLowerCase() === order.currency_code

  const mark = salesOrdersOf(order.id)
  const current = earlier ?? currentOf(await insertOnce(client, mark, await build()))
  if (!current) throw notKept()
  if (!isOwnDraft(current)) return current.docstatus === 1 ? current : null
  await linksOf(container).updateErpnextOrderLinks({ id: order.id, sales_order: current.name })

  let draft = await client.get(mark.doctype, current.name, draftOrder)
  // Since an earlier attempt, the order, the stock or a setting may have changed. A draft that staff have corrected stays.
  if (draft && earlier && !quoted && (!agrees(draft) || !isChangedByStaff(draft))) {
    const fresh = await build()
    if (!agrees(draft) || !isPlacedAs(draft, fresh))
      draft = await client.update(
        mark.doctype,
        current.name,
        { ...fresh, naming_series: undefined, payment_schedule: [] },
        draftOrder,
      )
  }
  if (!draft) throw notKept()
  if (!agrees(draft)) {
    const causes =
      "an API user without the Sales Manager role, who may not ignore pricing rules, " +
      "or a Currency Precision too low for this currency."
    throw wrongTotal(draft, { total: expected, currency: order.currency_code }, causes)
  }
  await submit(client, mark.doctype, current.name, {
    ...missingDimensions(draft, dimensions),
    modified: draft.modified,
  })
  return { ...current, docstatus: 1, medusa_export_key: null }
}

/** The name of the order's submitted Sales Order, made if need be. Null if the merchant has cancelled it or is amending it. */
export async function sendSalesOrder(sync: Sync, order: ShopOrder, quoted?: Quoted): Promise<string | null> {
  const { client, container } = sync
  const mark = salesOrdersOf(order.id)
  const { submitted_at } = await linkOf(container, order)
  let current = currentOf(await dropLatecomers(client, mark.doctype, await findVersions(client, mark)))
  if (current ? isOwnDraft(current) : !submitted_at) {
    await requireSoundTree(container)
    // One order at a time, from reading the stock to reserving it, or two would count on the same units.
    current = await withLock(container, "reserve", () => submitDraft(sync, order, current, quoted))
  }
  if (current?.docstatus !== 1) return null
  // The time of reading, so that an edit made during the export still counts as not sent.
  const sent = { id: order.id, sales_order: current.name, submitted_at: submitted_at ?? new Date(order.read_at) }
  await linksOf(container).updateErpnextOrderLinks(sent)
  return current.name
}

function notKept(): ErpnextError {
  return new ErpnextError("The new Sales Order could not be found again in ERPNext.", {
    advice: "Run “Set up ERPNext” and check the permissions that it lists, then retry.",
  })
}
