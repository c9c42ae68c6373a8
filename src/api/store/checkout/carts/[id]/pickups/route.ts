import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { listPickups } from "../../../../../../delivery/pickups"
import type { PickupsQuery } from "./validators"

export async function GET(req: MedusaRequest<unknown, PickupsQuery>, res: MedusaResponse): Promise<void> {
  res.json({ pickups: await listPickups(req.scope, req.params.id, [req.validatedQuery.option_id].flat()) })
}
