import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { createInventoryLevelsWorkflow, updateInventoryLevelsWorkflow } from "@medusajs/medusa/core-flows"
import type { OfferPlan } from "../plan/offer-plan"
import type { ShopOffer, WantedVariant } from "../plan/types"
import { readPrices } from "../read/shop-offers"

export type VariantOffer = { variant_id: string; variant: WantedVariant; offer: ShopOffer; plan: OfferPlan }

/** An adopted variant, or one whose creation was cut short, can lack its price set or its inventory item. */
async function complete(
  container: MedusaContainer,
  { variant_id, variant: { sku, title }, offer, plan }: VariantOffer,
): Promise<void> {
  const link = container.resolve(ContainerRegistrationKeys.LINK)
  const inventory = container.resolve(Modules.INVENTORY)
  if (!offer.price_set_id) {
    offer.price_set_id = (await container.resolve(Modules.PRICING).createPriceSets({})).id
    await link.create({ [Modules.PRODUCT]: { variant_id }, [Modules.PRICING]: { price_set_id: offer.price_set_id } })
  }
  if (plan.levels.length && !offer.inventory_item_ids.length) {
    const { id } =
      (await inventory.listInventoryItems({ sku }))[0] ?? (await inventory.createInventoryItems({ sku, title }))
    await link.create({
      [Modules.PRODUCT]: { variant_id },
      [Modules.INVENTORY]: { inventory_item_id: id },
      data: { required_quantity: 1 },
    })
    offer.inventory_item_ids.push(id)
    const stockedAt = (await inventory.listInventoryLevels({ inventory_item_id: id })).map((level) => level.location_id)
    for (const level of plan.levels) level.isNew = !stockedAt.includes(level.location_id)
  }
}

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

/** Also brings each `offer`'s ids up to date. */
export async function applyOffers(container: MedusaContainer, offers: VariantOffer[], currency: string): Promise<void> {
  for (const offer of offers) await complete(container, offer)
  await applyPrices(container, offers, currency)

  const levels = offers.flatMap(({ offer, plan }) =>
    plan.levels.map((level) => ({ ...level, inventory_item_id: offer.inventory_item_ids[0] })),
  )
  const [inventory_levels, updates] = [true, false].map((wanted) =>
    levels.filter(({ isNew }) => isNew === wanted).map(({ isNew, ...level }) => level),
  )
  if (inventory_levels.length) await createInventoryLevelsWorkflow(container).run({ input: { inventory_levels } })
  if (updates.length) await updateInventoryLevelsWorkflow(container).run({ input: { updates } })
}
