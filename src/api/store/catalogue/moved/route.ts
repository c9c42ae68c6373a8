import type { MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import { findNewHandle } from "../../../../catalogue/changes/handles"
import type { MovedQuery } from "../validators"

export async function GET(req: MedusaStoreRequest<unknown, MovedQuery>, res: MedusaResponse): Promise<void> {
  res.json({
    handle: await findNewHandle(req.scope, req.publishable_key_context.sales_channel_ids, req.validatedQuery),
  })
}
