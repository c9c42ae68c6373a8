import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { answerWithStatus } from "../answer"

/** As with Medusa's own GET /store/orders/:id, knowing the id is what gives access. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await answerWithStatus(req, res)
}
