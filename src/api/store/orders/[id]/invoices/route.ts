import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { listInvoices } from "../../../../../erpnext/invoices/list-invoices"

/** As with Medusa's own GET /store/orders/:id, knowing the id is what gives access. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.set("Cache-Control", "private, no-store").json({ invoices: await listInvoices(req.scope, req.params.id) })
}
