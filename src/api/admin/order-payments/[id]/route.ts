import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { presentCardPayment } from "../../../../payments/present"
import { paymentsOf } from "../../../../payments/resolve"

/** `id` is the order's. */
export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  const records = await paymentsOf(req.scope).listCardPayments(
    { order_id: req.params.id },
    { order: { created_at: "ASC" } },
  )
  res.json({ card_payments: records.map((record) => presentCardPayment(req.scope, record)) })
}
