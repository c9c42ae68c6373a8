import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import type { StoreOrderStatus } from "../../../helpers/order-status"
import { readOrderStatus } from "../../../orders/read-order-status"
import { readPaymentInstructions } from "../../../payments/instructions"

export async function answerWithStatus({ scope, params }: MedusaRequest, res: MedusaResponse): Promise<void> {
  const status = await readOrderStatus(scope, params.id)
  if (!status) throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no such order.")
  const payment_instructions = status.payment.outstanding > 0 ? await readPaymentInstructions(scope, status.id) : null
  const order_status: StoreOrderStatus = { ...status, payment_instructions }
  res.set("Cache-Control", "private, no-store").json({ order_status })
}
