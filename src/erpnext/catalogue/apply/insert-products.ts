import type { LinkDefinition, MedusaContainer } from "@medusajs/framework/types"
import {
  ContainerRegistrationKeys,
  Modules,
  ProductVariantWorkflowEvents,
  ProductWorkflowEvents,
} from "@medusajs/framework/utils"
import { newId, priceSetIdOf } from "../ids"
import type { NewProduct, NewVariant } from "../plan/product-plan"
import { announce } from "./announce"

export type VariantInput = NewVariant & {
  inventory_items: { inventory_item_id: string }[]
  prices: { id: string; amount: number; currency_code: string }[]
}
export type ProductInput = Omit<NewProduct, "variants"> & { variants: VariantInput[] }
export type Made = { id: string; prices?: object[] }

/** What `createProductsWorkflow` does, less its hooks. The workflow copies every product at each step, which is slow. */
export async function insertProducts(
  container: MedusaContainer,
  products: ProductInput[],
  eventGroupId: string,
): Promise<Made[]> {
  const variants = products.flatMap((product) => product.variants)
  const own = products.map(({ sales_channels, shipping_profile_id, variants, ...product }) => ({
    ...product,
    variants: variants.map(({ prices, inventory_items, ...variant }) => variant),
  }))
  await container.resolve(Modules.PRODUCT).createProducts(structuredClone(own))
  await container
    .resolve(Modules.PRICING)
    .createPriceSets(variants.map(({ id, prices }) => ({ id: priceSetIdOf(id), prices })))

  const link = (from: object, module: string, to: object, prefix: string): LinkDefinition =>
    ({ [Modules.PRODUCT]: from, [module]: to, data: { id: newId(prefix) } }) as LinkDefinition
  await container
    .resolve(ContainerRegistrationKeys.LINK)
    .create([
      ...products.flatMap(({ id: product_id, sales_channels: [channel], shipping_profile_id }) => [
        link({ product_id }, Modules.SALES_CHANNEL, { sales_channel_id: channel.id }, "prodsc"),
        link({ product_id }, Modules.FULFILLMENT, { shipping_profile_id }, "prodsp"),
      ]),
      ...variants.flatMap(({ id: variant_id, inventory_items }) => [
        link({ variant_id }, Modules.PRICING, { price_set_id: priceSetIdOf(variant_id) }, "pvps"),
        ...inventory_items.map((item) => link({ variant_id }, Modules.INVENTORY, item, "pvitem")),
      ]),
    ])
  await announce(
    container,
    ProductVariantWorkflowEvents.CREATED,
    variants.map(({ id }) => id),
    eventGroupId,
  )
  await announce(
    container,
    ProductWorkflowEvents.CREATED,
    products.map(({ id }) => id),
    eventGroupId,
  )
  return variants.map(({ id, prices }) => ({
    id,
    prices: prices.map((price) => ({ ...price, price_set_id: priceSetIdOf(id), price_list_id: null })),
  }))
}
