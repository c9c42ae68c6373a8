import type { MedusaContainer } from "@medusajs/framework/types"
import type { OrderInvoice } from "../../helpers/order-status"
import { erpnextOf, linksOf } from "../resolve"

/** What the order's page offers, from what was last read. It never calls ERPNext. */
export async function listInvoices(container: MedusaContainer, orderId: string): Promise<OrderInvoice[]> {
  const erpnext = erpnextOf(container)
  if (!(await erpnext.getConnectedAt()) || !(await erpnext.getSettings()).invoice_downloads) return []
  const link = await linksOf(container).findOrderLink(orderId)
  return (link?.state?.documents ?? [])
    .filter(({ doctype, docstatus, shared }) => doctype === "Sales Invoice" && docstatus === 1 && !shared)
    .map(({ name, is_return, status }) => ({
      id: Buffer.from(name).toString("base64url"),
      number: name,
      // A state that an earlier version stored has only the status.
      kind: (is_return ?? status === "Return") ? "credit_note" : "invoice",
    }))
}
