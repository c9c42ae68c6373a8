import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createProductsWorkflow, createProductVariantsWorkflow } from "@medusajs/medusa/core-flows"
import { distinct } from "../../../helpers/lists"
import { readInventoryLinks } from "../../stock/kit-links"
import { basePriceIdOf } from "../ids"
import { type NewVariant, newVariantsOf, type ProductPlan } from "../plan/product-plan"
import type { PricesAndStock, ShopPrice } from "../plan/types"
import { ensureInventoryItems } from "./complete-variants"
import { insertProducts, type Made, type ProductInput, type VariantInput } from "./insert-products"

/** `hasHooks`: a host has a handler on the workflows that make products. */
export type Creation = { eventGroupId: string; hasHooks: boolean }

function toInput({ task, applied }: ProductPlan, variant: NewVariant, itemOf: Map<string, string>): VariantInput {
  const { prices } = task.wanted.variants.find(({ sku }) => sku === variant.sku)!
  return {
    ...variant,
    inventory_items: distinct([itemOf.get(variant.id)]).map((inventory_item_id) => ({ inventory_item_id })),
    prices: prices
      .filter(({ window }) => !window)
      .map(({ amount }) => ({ id: basePriceIdOf(variant.id), amount, currency_code: applied.currency })),
  }
}

/** Medusa undoes a failed workflow by deleting its products, which leaves their options behind. */
async function removeLeftOptions(container: MedusaContainer, since: Date): Promise<void> {
  const products = container.resolve(Modules.PRODUCT)
  const filters = { is_exclusive: true, created_at: { $gte: since.toISOString() } }
  const options = await products.listProductOptions(filters, { select: ["id", "products.id"], relations: ["products"] })
  await products.deleteProductOptions(options.filter((option) => !option.products?.length).map(({ id }) => id))
}

/** Through Medusa's workflow where a host has a hook on it. */
async function create(
  container: MedusaContainer,
  products: ProductInput[],
  { eventGroupId, hasHooks }: Creation,
): Promise<Made[]> {
  if (!hasHooks) return insertProducts(container, products, eventGroupId)
  const context = { eventGroupId, preventReleaseEvents: true }
  const began = new Date()
  const { result } = await createProductsWorkflow(container)
    .run({ input: { products }, context })
    .catch(async (error: unknown) => {
      await removeLeftOptions(container, began)
      throw error
    })
  return result.flatMap((one) => one.variants)
}

/**
 * Makes the plans' new products and variants, and gives the prices and stock of those about which there is nothing
 * more to read. The caller releases the events.
 */
export async function createProducts(
  container: MedusaContainer,
  plans: ProductPlan[],
  creation: Creation,
): Promise<Map<string, PricesAndStock>> {
  const stocked = plans.flatMap(newVariantsOf).filter((one) => one.manage_inventory)
  // Medusa would make a second inventory item with the SKU of one that is still there.
  const items = await ensureInventoryItems(container, stocked)
  const itemOf = new Map(stocked.map(({ id, sku }) => [id, items.ids.get(sku)!]))
  const products = plans.flatMap((plan) =>
    plan.create ? { ...plan.create, variants: plan.create.variants.map((one) => toInput(plan, one, itemOf)) } : [],
  )
  const product_variants = plans.flatMap((plan) =>
    plan.newVariants.map((one) => ({ ...toInput(plan, one, itemOf), product_id: plan.match.product!.id })),
  )

  const made: Made[] = []
  try {
    const context = { eventGroupId: creation.eventGroupId, preventReleaseEvents: true }
    if (product_variants.length)
      made.push(
        ...(await createProductVariantsWorkflow(container).run({ input: { product_variants }, context })).result,
      )
    if (products.length) made.push(...(await create(container, products, creation)))
  } catch (error) {
    const fresh = [...items.fresh].map((sku) => items.ids.get(sku)!)
    const linked = await readInventoryLinks(container, fresh, "inventory_item_id")
    const unused = fresh.filter((id) => !linked.some((link) => link.inventory_item_id === id))
    if (unused.length) await container.resolve(Modules.INVENTORY).deleteInventoryItems(unused)
    throw error
  }
  const known = new Map<string, PricesAndStock>()
  for (const { id, prices = [] } of items.fresh.size === stocked.length ? made : []) {
    const [price] = prices as ShopPrice[]
    const stock = {
      inventory_item_ids: distinct([itemOf.get(id)]),
      partLinks: [],
      stocked: new Map(),
      isReserved: false,
    }
    if (price) known.set(id, { price_set_id: price.price_set_id, prices: [price], ...stock })
  }
  return known
}
