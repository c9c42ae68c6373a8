import type { MedusaContainer } from "@medusajs/framework/types"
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

type LinkKind = [ownKey: string, module: string, otherKey: string, idPrefix: string]

/** Medusa's `link.create` first searches for a link that would conflict, which a new record cannot have. */
async function linkNew(
  container: MedusaContainer,
  [ownKey, module, otherKey, idPrefix]: LinkKind,
  pairs: [string, string | undefined][],
): Promise<void> {
  const links = container
    .resolve(ContainerRegistrationKeys.LINK)
    .getLinkModule(Modules.PRODUCT, ownKey, module, otherKey)!
  const rows = pairs.flatMap(([own, other]): [string, string, { id: string }][] =>
    other ? [[own, other, { id: newId(idPrefix) }]] : [],
  )
  if (rows.length) await links.create(rows)
}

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

  await linkNew(
    container,
    ["product_id", Modules.SALES_CHANNEL, "sales_channel_id", "prodsc"],
    products.map(({ id, sales_channels }) => [id, sales_channels[0].id]),
  )
  await linkNew(
    container,
    ["product_id", Modules.FULFILLMENT, "shipping_profile_id", "prodsp"],
    products.map(({ id, shipping_profile_id }) => [id, shipping_profile_id]),
  )
  await linkNew(
    container,
    ["variant_id", Modules.PRICING, "price_set_id", "pvps"],
    variants.map(({ id }) => [id, priceSetIdOf(id)]),
  )
  await linkNew(
    container,
    ["variant_id", Modules.INVENTORY, "inventory_item_id", "pvitem"],
    variants.map(({ id, inventory_items }) => [id, inventory_items[0]?.inventory_item_id]),
  )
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
