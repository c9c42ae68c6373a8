import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { listPaymentMethods } from "../../../../../payments/list-methods"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ payment_methods: await listPaymentMethods(req.scope, req.params.cart_id) })
}
