import type { MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import { listProducts } from "../../../../catalogue/listing/list-products"
import type { ListingRequest, ListingResponse } from "../../../../helpers/catalogue-api"

export async function GET(
  req: MedusaStoreRequest<unknown, ListingRequest>,
  res: MedusaResponse<ListingResponse>,
): Promise<void> {
  res.json(await listProducts(req.scope, req.publishable_key_context.sales_channel_ids, req.validatedQuery))
}
