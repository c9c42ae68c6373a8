import type { LinkDefinition, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, InventoryItemWorkflowEvents, Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../lists"
import { newId, priceSetIdOf } from "../ids"
import type { ShopOffer, WantedVariant } from "../plan/types"
import { announce } from "./announce"

export type PlacedVariant = { variant_id: string; variant: WantedVariant; offer: ShopOffer }

/** `reused` says that some of what is linked was there already, and so holds more than the `offer` knows. */
type Completion = { links: LinkDefinition[]; reused: boolean }

const NOTHING: Completion = { links: [], reused: false }

async function addPriceSets(
  container: MedusaContainer,
  variants: PlacedVariant[],
  currency_code: string,
): Promise<Completion> {
  if (!variants.length) return NOTHING
  const pricing = container.resolve(Modules.PRICING)
  const ids = variants.map(({ variant_id }) => priceSetIdOf(variant_id))
  const left = await pricing.listPriceSets({ id: ids }, { select: ["id"] })
  const found = new Set(left.map(({ id }) => id))

  const sets = variants.flatMap(({ variant, offer }, index) => {
    const id = (offer.price_set_id = ids[index])
    if (found.has(id)) return []
    const prices = variant.prices
      .filter(({ window }) => !window)
      .map(({ amount }) => ({ id: newId("price"), amount, currency_code }))
    offer.prices = prices.map((price) => ({ ...price, price_set_id: id, price_list_id: null }))
    return { id, prices }
  })
  await forKeys(sets, () => pricing.createPriceSets(sets))
  const links = variants.map(({ variant_id, offer: { price_set_id } }) => ({
    [Modules.PRODUCT]: { variant_id },
    [Modules.PRICING]: { price_set_id },
    data: { id: newId("pvps") },
  }))
  return { links, reused: left.length > 0 }
}

/** The ids by SKU. An inventory item can outlive its variant, and its SKU is unique too. */
export async function ensureInventoryItems(
  container: MedusaContainer,
  wanted: { sku: string; title: string }[],
): Promise<{ ids: Map<string, string>; reused: boolean }> {
  const inventory = container.resolve(Modules.INVENTORY)
  const left = await forKeys(
    wanted.map(({ sku }) => sku),
    (sku) => inventory.listInventoryItems({ sku }, { select: ["id", "sku"] }),
  )
  const found = new Set(left.map(({ sku }) => sku))
  const items = wanted
    .filter(({ sku }) => !found.has(sku))
    .map(({ sku, title }) => ({ id: newId("iitem"), sku, title, description: title }))
  await forKeys(items, () => inventory.createInventoryItems(items))
  await announce(
    container,
    InventoryItemWorkflowEvents.CREATED,
    items.map(({ id }) => id),
  )
  return { ids: new Map([...left, ...items].map(({ sku, id }) => [sku ?? "", id])), reused: left.length > 0 }
}

async function addInventoryItems(container: MedusaContainer, variants: PlacedVariant[]): Promise<Completion> {
  const { ids, reused } = await ensureInventoryItems(
    container,
    variants.map(({ variant }) => variant),
  )
  for (const { variant, offer } of variants) offer.inventory_item_ids = [ids.get(variant.sku)!]
  const links = variants.map(({ variant_id, offer }) => ({
    [Modules.PRODUCT]: { variant_id },
    [Modules.INVENTORY]: { inventory_item_id: offer.inventory_item_ids[0] },
    data: { id: newId("pvitem"), required_quantity: 1 },
  }))
  return { links, reused }
}

/** Gives a price set and an inventory item to each variant that lacks one: a new, an adopted or a half-made one. */
export async function completeVariants(
  container: MedusaContainer,
  variants: PlacedVariant[],
  currency: string,
): Promise<{ reused: boolean }> {
  const unpriced = variants.filter(({ offer }) => !offer.price_set_id)
  const unstocked = variants.filter(
    ({ variant, offer }) => variant.manage_inventory && !offer.inventory_item_ids.length,
  )
  const done = [await addPriceSets(container, unpriced, currency), await addInventoryItems(container, unstocked)]
  const links = done.flatMap((one) => one.links)
  if (links.length) await container.resolve(ContainerRegistrationKeys.LINK).create(links)
  return { reused: done.some((one) => one.reused) }
}
