import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PriceListWorkflowEvents } from "@medusajs/framework/utils"
import { createInventoryLevelsWorkflow, updateInventoryLevelsWorkflow } from "@medusajs/medusa/core-flows"
import { newId } from "../ids"
import type { PricesAndStockPlan } from "../plan/prices-and-stock-plan"
import { readPrices } from "../read/shop-prices-and-stock"
import { announcePrices } from "./announce"
import type { PlacedVariant } from "./complete-variants"

export type PlannedVariant = PlacedVariant & { plan: PricesAndStockPlan }

async function applyPrices(container: MedusaContainer, planned: PlannedVariant[]): Promise<void> {
  const pricing = container.resolve(Modules.PRICING)
  const set = planned.flatMap(({ current, plan }) =>
    plan.setPrices.map((price) => ({ ...price, price_set_id: current.price_set_id! })),
  )
  const base = set.flatMap(({ price_list_id, ...price }) =>
    price_list_id ? [] : { priceSetId: price.price_set_id, prices: [price] },
  )
  const listed = [...Map.groupBy(set, (price) => price.price_list_id)].flatMap(([price_list_id, ofList]) =>
    price_list_id ? { price_list_id, prices: ofList.map(({ price_list_id, ...price }) => price) } : [],
  )
  if (listed.length) await pricing.addPriceListPrices(listed)
  if (base.length) await pricing.addPrices(base)
  const removed = planned.flatMap(({ current, plan }) =>
    current.prices.filter(({ id }) => plan.removePrices.includes(id)),
  )
  if (removed.length) await pricing.removePrices(removed.map(({ id }) => id))
  await announcePrices(
    container,
    PriceListWorkflowEvents.PRICES_ADDED,
    set.filter(({ id }) => !id),
  )
  await announcePrices(
    container,
    PriceListWorkflowEvents.PRICES_UPDATED,
    set.filter(({ id }) => id),
  )
  await announcePrices(container, PriceListWorkflowEvents.PRICES_REMOVED, removed)

  const changed = planned.filter(({ plan }) => plan.setPrices.length)
  const prices = await readPrices(
    container,
    changed.map(({ current }) => current.price_set_id!),
  )
  for (const { current } of changed) current.prices = prices.get(current.price_set_id) ?? []
}

export async function applyLevels(
  container: MedusaContainer,
  levels: (PricesAndStockPlan["levels"][number] & { inventory_item_id: string })[],
): Promise<void> {
  const [fresh, updates] = [true, false].map((wanted) =>
    levels.filter(({ isNew }) => isNew === wanted).map(({ isNew, ...level }) => level),
  )
  const inventory_levels = fresh.map((level) => ({ ...level, id: newId("ilev") }))
  if (inventory_levels.length) await createInventoryLevelsWorkflow(container).run({ input: { inventory_levels } })
  if (updates.length) await updateInventoryLevelsWorkflow(container).run({ input: { updates } })
}

/** Also brings the prices in each `current` up to date. */
export async function applyPricesAndStock(container: MedusaContainer, planned: PlannedVariant[]): Promise<void> {
  await applyPrices(container, planned)
  const levels = planned.flatMap(({ current, plan }) =>
    plan.levels.map((level) => ({ ...level, inventory_item_id: current.inventory_item_ids[0] })),
  )
  await applyLevels(container, levels)
}
