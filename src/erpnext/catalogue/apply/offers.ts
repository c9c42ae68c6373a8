import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createInventoryLevelsWorkflow, updateInventoryLevelsWorkflow } from "@medusajs/medusa/core-flows"
import { newId } from "../ids"
import type { OfferPlan } from "../plan/offer-plan"
import { readPrices } from "../read/shop-offers"
import type { PlacedVariant } from "./complete-variants"

export type VariantOffer = PlacedVariant & { plan: OfferPlan }

async function applyPrices(container: MedusaContainer, offers: VariantOffer[], currency_code: string): Promise<void> {
  const pricing = container.resolve(Modules.PRICING)
  const set = offers.flatMap(({ offer, plan }) =>
    plan.setPrices.map((price) => ({ ...price, price_set_id: offer.price_set_id! })),
  )
  for (const [price_list_id, ofList] of Map.groupBy(set, (price) => price.price_list_id)) {
    const prices = ofList.map(({ price_list_id, ...price }) => ({ ...price, currency_code }))
    await (price_list_id
      ? pricing.addPriceListPrices([{ price_list_id, prices }])
      : pricing.addPrices(prices.map((price) => ({ priceSetId: price.price_set_id, prices: [price] }))))
  }
  const removed = offers.flatMap(({ plan }) => plan.removePrices)
  if (removed.length) await pricing.removePrices(removed)

  const changed = offers.filter(({ plan }) => plan.setPrices.length)
  const prices = await readPrices(
    container,
    changed.map(({ offer }) => offer.price_set_id!),
  )
  for (const { offer } of changed) offer.prices = prices.get(offer.price_set_id) ?? []
}

export async function applyLevels(
  container: MedusaContainer,
  levels: (OfferPlan["levels"][number] & { inventory_item_id: string })[],
): Promise<void> {
  const [fresh, updates] = [true, false].map((wanted) =>
    levels.filter(({ isNew }) => isNew === wanted).map(({ isNew, ...level }) => level),
  )
  const inventory_levels = fresh.map((level) => ({ ...level, id: newId("ilev") }))
  if (inventory_levels.length) await createInventoryLevelsWorkflow(container).run({ input: { inventory_levels } })
  if (updates.length) await updateInventoryLevelsWorkflow(container).run({ input: { updates } })
}

/** Also brings each `offer`'s prices up to date. */
export async function applyOffers(container: MedusaContainer, offers: VariantOffer[], currency: string): Promise<void> {
  await applyPrices(container, offers, currency)
  const levels = offers.flatMap(({ offer, plan }) =>
    plan.levels.map((level) => ({ ...level, inventory_item_id: offer.inventory_item_ids[0] })),
  )
  await applyLevels(container, levels)
}
