import type { MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { isErpnextError } from "../../../../../../erpnext/client/error"
import { listInvoices } from "../../../../../../erpnext/invoices/list-invoices"
import { printInvoice } from "../../../../../../erpnext/invoices/print-invoice"
import { requireBuyer } from "../../../../../../erpnext/invoices/require-buyer"

/** Only an invoice that the order lists is asked of ERPNext, and ERPNext's own words never reach the shopper. */
export async function GET({ scope, params, auth_context }: MedusaStoreRequest, res: MedusaResponse): Promise<void> {
  res.set({ "Cache-Control": "private, no-store", "X-Content-Type-Options": "nosniff" })
  const invoice = (await listInvoices(scope, params.id)).find(({ id }) => id === params.invoice_id)
  if (invoice) await requireBuyer(scope, params.id, auth_context?.actor_id)
  try {
    const pdf = invoice && (await printInvoice(scope, params.id, invoice.number))
    if (!pdf) throw new MedusaError(MedusaError.Types.NOT_FOUND, "This order has no such invoice.")
    res.attachment(`${invoice.number.replace(/[^\p{L}\p{N}._-]/gu, "-")}.pdf`).send(pdf)
  } catch (error) {
    if (!isErpnextError(error)) throw error
    const message = "The PDF cannot be made right now. Try again later, or ask the shop to send it."
    res.status(503).json({ type: "unexpected_state", message })
  }
}
