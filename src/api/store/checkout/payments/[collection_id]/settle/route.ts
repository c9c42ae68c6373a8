import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { stripeErrorOf } from "../../../../../../providers/stripe/client"
import { settlePayment } from "../../../../../../workflows/payments/settle-payment"

/** As with a cart, knowing the payment collection's id is what gives access. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { outcome } = await settlePayment(req.scope, req.params.collection_id).catch((error) => {
    if (!stripeErrorOf(error)) throw error
    throw new MedusaError(
      MedusaError.Types.UNEXPECTED_STATE,
      "The payment cannot be checked just now. It is tried again by itself.",
    )
  })
  res.json({ payment: outcome })
}
