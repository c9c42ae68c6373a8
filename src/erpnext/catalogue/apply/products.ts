import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { updateProductsWorkflow, updateProductVariantsWorkflow } from "@medusajs/medusa/core-flows"
import type { ItemLink } from "../../../modules/erpnext/service"
import { isPartLink, readInventoryLinks } from "../../stock/kit-links"
import { newVariantsOf, type ProductPlan } from "../plan/product-plan"
import type { PricesAndStock } from "../plan/types"
import { changeShipping } from "./change-shipping"
import { changeUnits } from "./change-units"
import { createProducts, type Creation } from "./create-products"
import { trimOptions, widenOptions } from "./options"
import { retireVariants } from "./retire"

export type Placed = {
  plan: ProductPlan
  product_id: string
  /** By SKU. */
  variantIds: Map<string | null, string>
  /** Dropped variants that an open order keeps from being deleted. */
  kept: ItemLink[]
}

export function asPlaced(plan: ProductPlan): Placed {
  const variantIds = new Map([...plan.match.variants].map(([sku, variant]) => [sku, variant.id]))
  return { plan, product_id: plan.match.product?.id ?? "", variantIds, kept: [] }
}

/** Each former holder gets its new code, or is deleted, when its own listing is synced. */
async function freeSkus(container: MedusaContainer, plans: ProductPlan[]): Promise<void> {
  const inventory = container.resolve(Modules.INVENTORY)
  for (const { id, sku } of plans.flatMap((plan) => plan.match.staleSkus)) {
    await container.resolve(Modules.PRODUCT).updateProductVariants({ id, sku }, { sku: null })
    for (const item of await inventory.listInventoryItems({ sku }))
      await inventory.updateInventoryItems({ id: item.id, sku: null })
  }
}

async function freeBarcodes(container: MedusaContainer, plans: ProductPlan[]): Promise<void> {
  for (const { id, field, code } of plans.flatMap((plan) => plan.freedBarcodes))
    await container.resolve(Modules.PRODUCT).updateProductVariants({ id, [field]: code }, { [field]: null })
}

async function updateVariants(
  container: MedusaContainer,
  product_variants: ProductPlan["variantChanges"],
): Promise<void> {
  if (!product_variants.length) return
  // The inventory item goes first, so that an interruption leaves the rename still to be seen.
  const skuOf = new Map(product_variants.flatMap(({ id, sku }) => (typeof sku === "string" ? [[id, sku]] : [])))
  const links = (await readInventoryLinks(container, [...skuOf.keys()])).filter((link) => !isPartLink(link))
  const items = [...Map.groupBy(links, (link) => link.variant_id)]
    .filter(([, own]) => own.length === 1)
    .map(([id, [link]]) => ({ id: link.inventory_item_id, sku: skuOf.get(id) }))
  if (items.length) await container.resolve(Modules.INVENTORY).updateInventoryItems(items)

  // Medusa would make a second inventory item with the SKU of one that is still there; `completeVariants` links that one instead.
  const managed = product_variants.filter((change) => change.manage_inventory === true).map(({ id }) => id)
  if (managed.length)
    await container.resolve(Modules.PRODUCT).updateProductVariants({ id: managed }, { manage_inventory: true })
  const changes = product_variants.map(({ manage_inventory, ...change }) =>
    manage_inventory === false ? { ...change, manage_inventory } : change,
  )
  await updateProductVariantsWorkflow(container).run({ input: { product_variants: changes } })
}

/** Brings products and variants in line with their plans. It can be run again after an interruption at any point. */
export async function applyProducts(
  container: MedusaContainer,
  plans: ProductPlan[],
  creation: Creation,
): Promise<{ placed: Placed[]; made: Map<string, PricesAndStock> }> {
  const placed = plans.map(asPlaced)
  await freeSkus(container, plans)
  await freeBarcodes(container, plans)
  await changeUnits(container, plans)
  await changeShipping(container, plans)
  for (const one of placed.filter(({ plan }) => plan.match.dropped.length))
    one.kept = await retireVariants(container, one.plan.match.dropped)

  const reshaped = plans.filter((plan) => plan.reshapes)
  for (const plan of reshaped) await widenOptions(container, plan)
  await updateVariants(
    container,
    plans.flatMap((plan) => plan.variantChanges),
  )
  const made = await createProducts(container, plans, creation)
  for (const plan of reshaped) await trimOptions(container, plan)

  // Several variants of one of the merchant's products ask for the same change.
  const changed = new Map(
    placed
      .filter(({ plan }) => Object.keys(plan.changes).length)
      .map(({ plan, product_id }) => [product_id, plan.changes]),
  )
  if (changed.size) {
    await updateProductsWorkflow(container).run({
      input: { products: [...changed].map(([id, changes]) => ({ ...changes, id })) },
    })
  }

  for (const one of placed) {
    one.product_id = one.plan.create?.id ?? one.product_id
    for (const { sku, id } of newVariantsOf(one.plan)) one.variantIds.set(sku, id)
  }
  return { placed, made }
}
