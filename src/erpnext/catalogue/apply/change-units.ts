import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PriceListWorkflowEvents } from "@medusajs/framework/utils"
import { isDeepStrictEqual } from "node:util"
import { forKeys } from "../../../helpers/lists"
import { recordFailure } from "../../failures"
import { readRows } from "../../read-rows"
import { erpnextOf } from "../../resolve"
import { readUnits, sizeOf } from "../../stock/sales-units"
import { newVariantsOf, type ProductPlan } from "../plan/product-plan"
import type { ShopPrice, WantedVariant } from "../plan/types"
import { documentOf } from "../source/names"
import { announcePrices } from "./announce"

type Sold = { plan: ProductPlan; variant: WantedVariant; variant_id: string; isNew: boolean }

const LISTED_PRICES = 10

async function tellMerchant(container: MedusaContainer, { plan, variant, variant_id }: Sold, prices: ShopPrice[]): Promise<void> {
  const { wanted, links } = plan.task
  const theirs = prices.filter(({ id }) => !links.some((link) => link.price_ids.includes(id)))
  if (!theirs.length) return
  const amounts = theirs.slice(0, LISTED_PRICES).map((price) => `${price.currency_code.toUpperCase()} ${Number(price.amount)}`)
  await recordFailure(container, {
    ...{ kind: "sales_unit", key: variant_id, severity: "warning", ...documentOf(wanted.listing) },
    title: `${wanted.title} (${variant.sku})`,
    error: `It is now sold per ${variant.unit_label ?? "stock unit"}, so these prices for its old unit were removed: ${amounts.join(", ")}.`,
    advice: "Enter the prices that do not come from ERPNext again, for the new unit.",
    admin_path: `/products/${plan.match.product!.id}`,
  })
}

/** The price of one piece must never be charged for a box, so the variant has none until its new ones are set. */
async function removePrices(container: MedusaContainer, resized: Sold[]): Promise<void> {
  const pricing = container.resolve(Modules.PRICING)
  const sets = await readRows<{ variant_id: string; price_set_id: string }>(
    container,
    "product_variant_price_set",
    ["variant_id", "price_set_id"],
    ["variant_id", resized.map(({ variant_id }) => variant_id)],
  )
  const select = ["id", "price_set_id", "price_list_id", "currency_code", "amount"]
  const prices = (await forKeys(
    sets.map((set) => set.price_set_id),
    (price_set_id) => pricing.listPrices({ price_set_id }, { select }),
  )) as unknown as ShopPrice[]
  if (!prices.length) return
  for (const sold of resized) {
    const setId = sets.find((set) => set.variant_id === sold.variant_id)?.price_set_id
    await tellMerchant(container, sold, prices.filter((price) => price.price_set_id === setId))
  }
  await pricing.removePrices(prices.map(({ id }) => id))
  await announcePrices(container, PriceListWorkflowEvents.PRICES_REMOVED, prices)
}

/** Notes the unit of each variant that gets a new one, before anybody can buy it in that unit. */
export async function changeUnits(container: MedusaContainer, plans: ProductPlan[]): Promise<void> {
  const all = plans.flatMap((plan) =>
    plan.task.wanted.variants.flatMap((variant): Sold | [] => {
      const found = plan.match.variants.get(variant.sku)
      const sold = found ?? (variant.unit && newVariantsOf(plan).find(({ sku }) => sku === variant.sku))
      return sold ? { plan, variant, variant_id: sold.id, isNew: !found } : []
    }),
  )
  const unitOf = await readUnits(container, all.map(({ variant_id, isNew }) => (isNew ? null : variant_id)))
  const changed = all.filter(({ variant, variant_id }) => !isDeepStrictEqual(unitOf(variant_id), variant.unit ?? null))
  if (!changed.length) return
  await removePrices(
    container,
    changed.filter(({ variant, variant_id, isNew }) => !isNew && sizeOf(unitOf(variant_id)) !== sizeOf(variant.unit)),
  )
  await erpnextOf(container).createErpnextSalesUnits(
    changed.map(({ variant: { unit }, variant_id }) => ({ variant_id, uom: unit?.uom ?? null, size: String(sizeOf(unit)) })),
  )
}
