import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, InventoryItemWorkflowEvents, Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../../helpers/lists"
import { toLinkDefinition } from "../../stock/kit-links"
import { basePriceIdOf, newId, priceSetIdOf } from "../ids"
import type { PricesAndStock, WantedVariant } from "../plan/types"
import { announce } from "./announce"

export type PlacedVariant = { variant_id: string; variant: WantedVariant; current: PricesAndStock }

/** A crash can come between making a price set and linking it. Its own id or its price's then finds it again. */
async function addPriceSets(container: MedusaContainer, variants: PlacedVariant[]): Promise<void> {
  const pricing = container.resolve(Modules.PRICING)
  const ids = variants.map(({ variant_id }) => variant_id)
  const prices = await pricing.listPrices({ id: ids.map(basePriceIdOf) }, { select: ["id", "price_set_id"] })
  const setOf = (id: string): string =>
    prices.find((price) => price.id === basePriceIdOf(id))?.price_set_id ?? priceSetIdOf(id)
  const left = await pricing.listPriceSets({ id: ids.map(setOf) }, { select: ["id"] })
  const sets = ids.map(setOf).filter((id) => !left.some((set) => set.id === id))
  await forKeys(sets, () => pricing.createPriceSets(sets.map((id) => ({ id, prices: [] }))))
  const links = ids.map((variant_id) => ({
    [Modules.PRODUCT]: { variant_id },
    [Modules.PRICING]: { price_set_id: setOf(variant_id) },
  }))
  await container.resolve(ContainerRegistrationKeys.LINK).create(links)
}

/** The ids by SKU. An inventory item can outlive its variant, and its SKU is unique too. */
export async function ensureInventoryItems(
  container: MedusaContainer,
  wanted: { sku: string; title: string }[],
): Promise<{ ids: Map<string, string>; fresh: Set<string> }> {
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
  return {
    ids: new Map([...left, ...items].map(({ sku, id }) => [sku ?? "", id])),
    fresh: new Set(items.map(({ sku }) => sku)),
  }
}

async function addInventoryItems(container: MedusaContainer, variants: PlacedVariant[]): Promise<void> {
  const { ids } = await ensureInventoryItems(
    container,
    variants.map(({ variant }) => variant),
  )
  const links = variants.map(({ variant_id, variant }) =>
    toLinkDefinition({ variant_id, inventory_item_id: ids.get(variant.sku)! }),
  )
  await container.resolve(ContainerRegistrationKeys.LINK).create(links)
}

/** Gives a price set and an inventory item to each adopted or half-made variant that lacks one. Says whether any did. */
export async function completeVariants(container: MedusaContainer, variants: PlacedVariant[]): Promise<boolean> {
  const unpriced = variants.filter(({ current }) => !current.price_set_id)
  const unstocked = variants.filter(
    ({ variant, current }) => variant.manage_inventory && !current.inventory_item_ids.length,
  )
  if (unpriced.length) await addPriceSets(container, unpriced)
  if (unstocked.length) await addInventoryItems(container, unstocked)
  return unpriced.length + unstocked.length > 0
}
