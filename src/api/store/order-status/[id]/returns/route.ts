import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { ReturnRequest } from "../../../../../orders/check-return"
import { requestReturn } from "../../../../../workflows/orders/request-return"
import { answerWithStatus } from "../../answer"

export async function POST(req: MedusaRequest<ReturnRequest>, res: MedusaResponse): Promise<void> {
  await requestReturn(req.scope, req.params.id, req.validatedBody)
  await answerWithStatus(req, res)
}
