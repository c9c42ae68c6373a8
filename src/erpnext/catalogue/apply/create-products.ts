import type { LinkDefinition, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { newId } from "../ids"
import type { NewProduct } from "../plan/product-plan"

/**
 * Medusa's createProductsWorkflow copies every product at each of its steps, and a crash inside it leaves price sets
 * that nothing can find. These writes need no undoing, because the next sync finishes a product that they left.
 */
export async function createProducts(container: MedusaContainer, products: NewProduct[]): Promise<void> {
  if (!products.length) return
  await container
    .resolve(Modules.PRODUCT)
    .createProducts(products.map(({ sales_channel_id, shipping_profile_id, ...product }) => structuredClone(product)))
  await container.resolve(ContainerRegistrationKeys.LINK).create(
    products.flatMap(({ id: product_id, sales_channel_id, shipping_profile_id }): LinkDefinition[] => [
      {
        [Modules.PRODUCT]: { product_id },
        [Modules.SALES_CHANNEL]: { sales_channel_id },
        data: { id: newId("prodsc") },
      },
      {
        [Modules.PRODUCT]: { product_id },
        [Modules.FULFILLMENT]: { shipping_profile_id },
        data: { id: newId("prodsp") },
      },
    ]),
  )
}
