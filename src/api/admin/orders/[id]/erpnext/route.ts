import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { sendOrderNow } from "../../../../../erpnext/orders/queue-orders"
import { presentOrder } from "./present"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ erpnext_order: await presentOrder(req.scope, req.params.id) })
}

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await sendOrderNow(req.scope, req.params.id)
  res.json({ erpnext_order: await presentOrder(req.scope, req.params.id) })
}
