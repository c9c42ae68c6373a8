import type { MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import { listForSitemap } from "../../../../catalogue/listing/sitemap"
import type { SitemapQuery } from "../validators"

export async function GET(req: MedusaStoreRequest<unknown, SitemapQuery>, res: MedusaResponse): Promise<void> {
  const { limit, offset } = req.validatedQuery
  res.json(await listForSitemap(req.scope, req.publishable_key_context.sales_channel_ids, { limit, offset }))
}
