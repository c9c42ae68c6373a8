import { randomUUID } from "node:crypto"
import { Modules, ProductVariantWorkflowEvents, ProductWorkflowEvents } from "@medusajs/framework/utils"
import { distinct } from "../../../helpers/lists"
import type { NewItemLink } from "../../../modules/erpnext/service"
import type { Levels } from "../../stock/read-levels"
import { findPrice, hasChanges, listIdOf, planPricesAndStock, type PriceLists } from "../plan/prices-and-stock-plan"
import { changesProduct, type ProductPlan } from "../plan/product-plan"
import type { PricesAndStock } from "../plan/types"
import type { SyncContext } from "../read/context"
import { readPricesAndStock } from "../read/shop-prices-and-stock"
import { announce } from "./announce"
import { completeVariants, type PlacedVariant } from "./complete-variants"
import { applyKits } from "./kits"
import { parkPrices } from "./park-prices"
import { applyPricesAndStock, type PlannedVariant } from "./prices-and-stock"
import { applyProducts, asPlaced, type Placed } from "./products"
import { applyTaxRules, type TaxRates } from "./tax-rules"

/** What is prepared once for all the batches of a page. */
export type Prepared = { lists: PriceLists; levels: Levels; taxRates: TaxRates; hasHooks: boolean }

export type Synced = {
  plan: ProductPlan
  outcome: "created" | "updated" | "unchanged"
  links: NewItemLink[]
  /** Whether it must be compared again even if ERPNext does not change. */
  needsRecheck: boolean
  keptVariants: string[]
}

function toLinks({ plan, product_id, kept }: Placed, planned: PlannedVariant[], lists: PriceLists): NewItemLink[] {
  const { wanted } = plan.task
  const shared = {
    listing: wanted.listing,
    product_id,
    is_main: false,
    fingerprint: null,
    applied: null,
    skipped_save: null,
  }
  const noPrices = { price_rows: [], price_ids: [], price_owner_ids: [] }
  const links = planned.map(({ variant_id, variant, current }): NewItemLink => {
    const listIds = variant.prices.map((price) => listIdOf(price, lists))
    return {
      ...shared,
      ...{ item_code: variant.sku, item_created: variant.item_created, website_item: variant.website_item, variant_id },
      price_set_id: current.price_set_id,
      inventory_item_id: current.inventory_item_ids[0] ?? null,
      price_rows: variant.prices.map((price) => price.row),
      price_ids: variant.prices.map(
        (price) => findPrice(current.prices, price, lists, plan.applied.currency)?.id ?? "",
      ),
      price_owner_ids: listIds.map((id) => id ?? current.price_set_id ?? ""),
    }
  })
  const template = { item_code: wanted.item_code, item_created: wanted.item_created, website_item: wanted.listing }
  const [mainLink, ...rest] = wanted.isTemplate
    ? [{ ...shared, ...noPrices, ...template, variant_id: null, price_set_id: null, inventory_item_id: null }, ...links]
    : links
  const retired = kept.map(({ id, created_at, updated_at, deleted_at, ...link }) => ({
    ...link,
    ...shared,
    ...noPrices,
  }))
  return [{ ...mainLink, is_main: true, applied: plan.applied }, ...rest, ...retired]
}

/** One variant of the merchant's product cannot be a draft, so it loses its prices instead. */
const isParked = ({ match, task }: ProductPlan): boolean => match.shared && !task.wanted.published

function variantsOf({ plan, variantIds }: Placed, currentOf: Map<string, PricesAndStock>): PlacedVariant[] {
  return plan.task.wanted.variants.flatMap((own) => {
    const variant_id = variantIds.get(own.sku)
    if (!variant_id) return []
    const variant = isParked(plan) ? { ...own, prices: [] } : own
    const none = { price_set_id: null, prices: [], inventory_item_ids: [], partLinks: [], isReserved: false }
    return { variant_id, variant, current: currentOf.get(variant_id) ?? { ...none, stocked: new Map() } }
  })
}

/** Each product's variants, with the prices and stock that they have now. */
async function readVariants(
  { container, dryRun }: SyncContext,
  placed: Placed[],
  known: Map<string, PricesAndStock>,
): Promise<PlacedVariant[][]> {
  const unknown = placed.flatMap(({ variantIds }) => [...variantIds.values()]).filter((id) => !known.has(id))
  const read = async (): Promise<PlacedVariant[][]> => {
    const currentOf = new Map([...known, ...(await readPricesAndStock(container, unknown))])
    return placed.map((one) => variantsOf(one, currentOf))
  }
  const variants = await read()
  return !dryRun && (await completeVariants(container, variants.flat())) ? read() : variants
}

/** Also one that an interrupted run began. */
function isNew({ task, match }: ProductPlan): boolean {
  return !match.product || (!task.mainLink && match.product.external_id === task.wanted.listing)
}

/** Applies a batch of plans, and then the prices and stock of their variants. A dry run only compares. */
export async function syncBatch(context: SyncContext, plans: ProductPlan[], prepared: Prepared): Promise<Synced[]> {
  // A new product's events wait until it has its stock, and so can be bought.
  const eventGroupId = randomUUID()
  return applyBatch(context, plans, prepared, eventGroupId).finally(() =>
    context.container.resolve(Modules.EVENT_BUS).releaseGroupedEvents(eventGroupId),
  )
}

async function applyBatch(
  context: SyncContext,
  plans: ProductPlan[],
  prepared: Prepared,
  eventGroupId: string,
): Promise<Synced[]> {
  const { lists, levels, taxRates } = prepared
  const { container, dryRun } = context
  const { shop } = context.rules
  const { placed, made } = dryRun
    ? { placed: plans.map(asPlaced), made: new Map() }
    : await applyProducts(container, plans, { eventGroupId, hasHooks: prepared.hasHooks })
  const retaxed = await applyTaxRules(context, placed, taxRates)
  const planned = (await readVariants(context, placed, made)).map((variants, index) => {
    const rules = { shop, applied: plans[index].task.applied, lists, levels }
    return variants.map((one): PlannedVariant => ({
      ...one,
      plan: planPricesAndStock(one.variant, one.current, rules),
    }))
  })
  if (!dryRun) {
    await applyPricesAndStock(container, planned.flat())
    const parked = planned.filter((_, index) => isParked(plans[index])).flat()
    await parkPrices(container, distinct(parked.map(({ current }) => current.price_set_id)))
    const changes = plans.flatMap((plan) => plan.variantChanges)
    const limited = new Set(changes.filter((change) => change.manage_inventory).map(({ id }) => id))
    await applyKits(container, planned.flat(), { levels, location: shop.location, limited })
    // A crash came before the events of the workflow that began these.
    const finished = plans.filter((plan) => isNew(plan) && plan.match.product).map(({ match }) => match)
    await announce(
      container,
      ProductVariantWorkflowEvents.CREATED,
      finished.flatMap(({ variants }) => [...variants.values()].map(({ id }) => id)),
    )
    await announce(
      container,
      ProductWorkflowEvents.CREATED,
      finished.map(({ product }) => product!.id),
    )
  }

  return placed.map((one, index) => {
    const isChanged =
      !one.plan.task.mainLink ||
      changesProduct(one.plan) ||
      retaxed.has(one) ||
      planned[index].some(({ plan }) => hasChanges(plan))
    return {
      plan: one.plan,
      outcome: isNew(one.plan) ? "created" : isChanged ? "updated" : "unchanged",
      links: dryRun ? [] : toLinks(one, planned[index], lists),
      needsRecheck:
        one.kept.length > 0 ||
        planned[index].some(({ variant, current }) => current.isReserved || levels.forSale.has(variant.sku)),
      keptVariants: one.kept.map((link) => link.item_code),
    }
  })
}
