import type { CreateProductVariantWorkflowInputDTO, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createProductsWorkflow, createProductVariantsWorkflow } from "@medusajs/medusa/core-flows"
import { distinct } from "../../../helpers/lists"
import { basePriceIdOf } from "../ids"
import type { NewVariant, ProductPlan } from "../plan/product-plan"
import type { PricesAndStock, ShopPrice, WantedVariant } from "../plan/types"
import { ensureInventoryItems } from "./complete-variants"

type Made = { id: string; prices?: object[] }

/**
 * Makes the plans' new products and variants through Medusa's workflows, so that a host's hooks run. Returns the
 * prices and stock of those variants about which there is nothing more to read. The caller releases the events.
 */
export async function createProducts(
  container: MedusaContainer,
  plans: ProductPlan[],
  eventGroupId: string,
): Promise<Map<string, PricesAndStock>> {
  const wantedOf = ({ task }: ProductPlan, { sku }: NewVariant): WantedVariant =>
    task.wanted.variants.find((one) => one.sku === sku)!
  const stocked = plans
    .flatMap((plan) => plan.create?.variants ?? plan.newVariants)
    .filter((one) => one.manage_inventory)
  // Medusa would make a second inventory item with the SKU of one that is still there.
  const items = await ensureInventoryItems(container, stocked)
  const itemOf = new Map(stocked.map(({ id, sku }) => [id, items.ids.get(sku)!]))
  const toInput = (plan: ProductPlan, variant: NewVariant): CreateProductVariantWorkflowInputDTO & NewVariant => ({
    ...variant,
    inventory_items: distinct([itemOf.get(variant.id)]).map((inventory_item_id) => ({ inventory_item_id })),
    prices: wantedOf(plan, variant)
      .prices.filter(({ window }) => !window)
      .map(({ amount }) => ({ id: basePriceIdOf(variant.id), amount, currency_code: plan.applied.currency })),
  })
  const products = plans.flatMap((plan) =>
    plan.create ? { ...plan.create, variants: plan.create.variants.map((one) => toInput(plan, one)) } : [],
  )
  const product_variants = plans.flatMap((plan) =>
    plan.newVariants.map((one) => ({ ...toInput(plan, one), product_id: plan.match.product!.id })),
  )

  const context = { eventGroupId, preventReleaseEvents: true }
  const made: Made[] = []
  try {
    if (product_variants.length)
      made.push(
        ...(await createProductVariantsWorkflow(container).run({ input: { product_variants }, context })).result,
      )
    if (products.length)
      made.push(
        ...(await createProductsWorkflow(container).run({ input: { products }, context })).result.flatMap(
          (one) => one.variants,
        ),
      )
  } catch (error) {
    const unused = stocked.filter(({ id, sku }) => items.fresh.has(sku) && !made.some((one) => one.id === id))
    if (unused.length)
      await container.resolve(Modules.INVENTORY).deleteInventoryItems(unused.map(({ id }) => itemOf.get(id)!))
    throw error
  }
  if (items.fresh.size < stocked.length) return new Map()
  return new Map(
    made.flatMap(({ id, prices: [price] = [] }) => {
      if (!price) return []
      const { price_set_id } = price as ShopPrice
      const stock = {
        inventory_item_ids: distinct([itemOf.get(id)]),
        partLinks: [],
        stocked: new Map(),
        isReserved: false,
      }
      return [[id, { price_set_id, prices: [price as ShopPrice], ...stock }]]
    }),
  )
}
