import { z } from "@medusajs/framework/zod"
import { ErpnextError } from "../../client/error"
import { named, text } from "../../client/fields"
import type { Sync } from "../../resolve"
import { advancesOn } from "../books/open-items"
import { sum } from "../plan/money"
import type { Documents, SalesOrder } from "../state/documents"

const UPDATE_ITEMS = "erpnext.controllers.accounts_controller.update_child_qty_rate"

const updatable = named.extend({
  item_code: text,
  qty: z.number(),
  rate: z.number(),
  uom: text,
  conversion_factor: z.number(),
  delivery_date: text,
})
type Updatable = z.output<typeof updatable>

/**
 * ERPNext refuses to use an advance on an order that has shrunk below all that was ever paid on it. So the connector's
 * own payments are unallocated first, and are found again by their mark.
 */
async function freeAdvances({ client }: Sync, documents: Documents, order: SalesOrder): Promise<void> {
  const advances = advancesOn(documents, order.name)
  const theirs = advances.find(({ payment }) => !payment.medusa_capture_id)
  if (theirs) {
    throw new ErpnextError(
      `${order.name} has units that are no longer sold, but cannot be lowered while ${theirs.payment.name} is an advance on it.`,
      {
        advice: "Do not ship them. They are taken off by themselves once that advance is invoiced or refunded.",
      },
    )
  }
  for (const { payment, amount } of advances) {
    const allocation = {
      ...{ reference_doctype: "Sales Order", reference_name: order.name, allocated_amount: amount },
      ...{
        account: payment.paid_from,
        account_currency: payment.paid_from_account_currency,
        party_type: "Customer",
        party: order.customer,
      },
    }
    const doc = {
      company: order.company,
      voucher_type: "Payment Entry",
      voucher_no: payment.name,
      allocations: [allocation],
    }
    await client.insert("Unreconcile Payment", { ...doc, docstatus: 1 }, named)
  }
}

/** ERPNext's "Update Items". It deletes the rows that it is not given. */
export async function updateItems(
  sync: Sync,
  documents: Documents,
  order: SalesOrder,
  change: (row: Updatable) => Partial<Updatable>,
): Promise<void> {
  const found = await sync.client.get("Sales Order", order.name, z.object({ items: z.array(updatable) }))
  if (!found) throw new ErpnextError(`${order.name} was deleted while it was being changed.`, { transient: true })
  const rows = found.items.map((row) => ({ ...row, ...change(row), docname: row.name })).filter(({ qty }) => qty > 0)
  // It makes that check only in the company's currency.
  const isChecked = order.conversion_rate === 1
  if (isChecked && order.advance_paid > sum(rows.map(({ qty, rate }) => qty * rate)) + 1e-6)
    await freeAdvances(sync, documents, order)
  const args = { parent_doctype: "Sales Order", parent_doctype_name: order.name, trans_items: JSON.stringify(rows) }
  await sync.client.call(UPDATE_ITEMS, args, z.unknown())
}
