import type { LinkDefinition, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../lists"
import { firstPrice, firstPriceId } from "../plan/first-price"
import type { ShopOffer, WantedVariant } from "../plan/types"

export type PlacedVariant = { variant_id: string; variant: WantedVariant }

async function priceSetLinks(container: MedusaContainer, variantIds: string[]): Promise<LinkDefinition[]> {
  const pricing = container.resolve(Modules.PRICING)
  const left = await pricing.listPrices({ id: variantIds.map(firstPriceId) }, { select: ["id", "price_set_id"] })
  const setOf = new Map(left.map(({ id, price_set_id }) => [id, price_set_id]))
  const without = variantIds.filter((id) => !setOf.has(firstPriceId(id)))
  const made = await forKeys(without, () =>
    pricing.createPriceSets(without.map((id) => ({ prices: [firstPrice(id)] }))),
  )
  for (const { id, prices } of made) setOf.set(prices![0].id, id)
  return variantIds.map((variant_id) => ({
    [Modules.PRODUCT]: { variant_id },
    [Modules.PRICING]: { price_set_id: setOf.get(firstPriceId(variant_id)) },
  }))
}

async function inventoryLinks(container: MedusaContainer, variants: PlacedVariant[]): Promise<LinkDefinition[]> {
  const inventory = container.resolve(Modules.INVENTORY)
  const wanted = variants.map(({ variant: { sku, title } }) => ({ sku, title }))
  const left = await inventory.listInventoryItems({ sku: wanted.map(({ sku }) => sku) }, { select: ["id", "sku"] })
  const itemOf = new Map(left.map(({ sku, id }) => [sku, id]))
  const without = wanted.filter(({ sku }) => !itemOf.has(sku))
  for (const { sku, id } of await forKeys(without, () => inventory.createInventoryItems(without))) itemOf.set(sku, id)
  return variants.map(({ variant_id, variant }) => ({
    [Modules.PRODUCT]: { variant_id },
    [Modules.INVENTORY]: { inventory_item_id: itemOf.get(variant.sku) },
    data: { required_quantity: 1 },
  }))
}

/** An adopted variant, or one whose creation was cut short, can lack its price set or its inventory item. */
export async function completeVariants(
  container: MedusaContainer,
  variants: PlacedVariant[],
  offerOf: Map<string, ShopOffer>,
): Promise<{ changed: boolean }> {
  const unpriced = variants.map(({ variant_id }) => variant_id).filter((id) => !offerOf.get(id)!.price_set_id)
  const unstocked = variants.filter(
    ({ variant_id, variant }) => variant.manage_inventory && !offerOf.get(variant_id)!.inventory_item_ids.length,
  )
  const links = [
    ...(await forKeys(unpriced, () => priceSetLinks(container, unpriced))),
    ...(await forKeys(unstocked, () => inventoryLinks(container, unstocked))),
  ]
  if (links.length) await container.resolve(ContainerRegistrationKeys.LINK).create(links)
  return { changed: links.length > 0 }
}
