import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"
import type { SitemapResponse } from "../../helpers/catalogue-api"
import { IS_FOR_SALE } from "./for-sale"

/** The oldest come first, so that a product stays in its part of the sitemap. */
export async function listForSitemap(
  container: MedusaContainer,
  channelIds: string[],
  page: { limit: number; offset: number },
): Promise<SitemapResponse> {
  const from = `from product where ${IS_FOR_SALE}`
  const [products, [{ count }]] = await Promise.all([
    select<SitemapResponse["products"][number]>(
      container,
      `select handle, updated_at ${from} order by id limit :limit offset :offset`,
      { channelIds, ...page },
    ),
    select<{ count: number }>(container, `select count(*)::int ${from}`, { channelIds }),
  ])
  return { products, count }
}
