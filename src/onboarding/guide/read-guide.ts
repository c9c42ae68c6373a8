import type { MedusaContainer } from "@medusajs/framework/types"
import { ONBOARDING_MODULE } from "../../modules/onboarding"
import type OnboardingModuleService from "../../modules/onboarding/service"
import type { Guide, Preview } from "../api-types"
import { planPurchase } from "../readiness/plan-purchase"
import { list } from "../store/list"
import { snippetsFor } from "./snippets"

type Product = {
  id: string
  title: string
  handle: string
  thumbnail: string | null
  metadata: { sample?: unknown } | null
}
type Urls = { backend_url: string; storefront_url: string }

async function previewOf(
  container: MedusaContainer,
  product: Product,
  { backend_url, storefront_url }: Urls,
): Promise<Preview> {
  const { id, title, handle, thumbnail, metadata } = product
  const { key, region, country_code, problems } = await planPurchase(container, id)
  return {
    product: { id, title, thumbnail, is_sample: metadata?.sample === true },
    url: `${storefront_url}${country_code ? `/${country_code}` : ""}/products/${encodeURIComponent(handle)}?onboarding=true`,
    snippets:
      key && region
        ? snippetsFor({ backend_url, publishable_key: key.token, product_id: id, region_id: region.id })
        : null,
    problems,
  }
}

/** What the guide's steps show beside the status. */
export async function readGuide(container: MedusaContainer): Promise<Guide> {
  const onboarding = container.resolve<OnboardingModuleService>(ONBOARDING_MODULE)
  const [{ product_id }, urls, regions] = await Promise.all([
    onboarding.getState(),
    onboarding.getUrls(),
    list(container, "region", { fields: ["id"], take: 1 }),
  ])
  const fields = ["id", "title", "handle", "thumbnail", "metadata"]
  const [product] = product_id ? await list<Product>(container, "product", { fields, filters: { id: product_id } }) : []
  return {
    needs_region: !regions.length,
    storefront_url: urls.storefront_url,
    preview: product ? await previewOf(container, product, urls) : null,
  }
}
