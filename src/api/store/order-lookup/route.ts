import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { mailLeavesShop } from "../../../mail/queue-mail"
import { type LookupRequest, ORDER_LOOKUP_REQUESTED } from "../../../orders/find-order"
import { enqueue } from "../../../queue/queue"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ order_lookup: { sends_mail: await mailLeavesShop(req.scope) } })
}

/** No order is read here, so neither the answer nor its timing tells whether there is one. */
export async function POST(req: MedusaRequest<LookupRequest>, res: MedusaResponse): Promise<void> {
  const data = req.validatedBody
  await enqueue(req.scope, ORDER_LOOKUP_REQUESTED, [{ key: `${data.number} ${data.email}`, data }])
  res.status(202).json({})
}
