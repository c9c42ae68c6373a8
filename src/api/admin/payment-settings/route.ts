import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { PaymentChoices } from "../../../payments/admin-api"
import { readPaymentSettings } from "../../../payments/present"
import { paymentsOf } from "../../../payments/resolve"

export async function GET(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ payment_settings: await readPaymentSettings(req.scope) })
}

export async function POST(
  req: AuthenticatedMedusaRequest<Partial<PaymentChoices>>,
  res: MedusaResponse,
): Promise<void> {
  await paymentsOf(req.scope).changeSettings(req.validatedBody)
  await GET(req, res)
}
