import { ProductVariantWorkflowEvents, ProductWorkflowEvents } from "@medusajs/framework/utils"
import type { NewItemLink } from "../../../modules/erpnext/service"
import { distinct } from "../../lists"
import type { Levels } from "../../stock/read-levels"
import { changesOffer, findPrice, listIdOf, planOffer, type PriceLists } from "../plan/offer-plan"
import { changesProduct, type ProductPlan } from "../plan/product-plan"
import type { ShopOffer } from "../plan/types"
import type { SyncContext } from "../read/context"
import { readOffers } from "../read/shop-offers"
import { announce } from "./announce"
import { completeVariants, type PlacedVariant } from "./complete-variants"
import { applyKits } from "./kits"
import { applyOffers, type VariantOffer } from "./offers"
import { applyProducts, asPlaced, type Placed } from "./products"
import { parkPrices } from "./revive"
import { applyTaxRules, type TaxRates } from "./tax-rules"

/** What is prepared once for all the batches of a page. */
export type Prepared = { lists: PriceLists; levels: Levels; taxRates: TaxRates }

export type Synced = {
  plan: ProductPlan
  outcome: "created" | "updated" | "unchanged"
  links: NewItemLink[]
  /** Whether it must be compared again even if ERPNext does not change. */
  unsettled: boolean
  keptVariants: string[]
}

function toLinks({ plan, product_id, kept }: Placed, offers: VariantOffer[], lists: PriceLists): NewItemLink[] {
  const { wanted } = plan.task
  const shared = {
    listing: wanted.listing,
    product_id,
    is_lead: false,
    fingerprint: null,
    applied: null,
    skipped_save: null,
  }
  const noPrices = { price_rows: [], price_ids: [], price_owner_ids: [] }
  const links = offers.map(({ variant_id, variant, offer }): NewItemLink => {
    const listIds = variant.prices.map((price) => listIdOf(price, lists))
    return {
      ...shared,
      ...{ item_code: variant.sku, item_created: variant.item_created, website_item: variant.website_item, variant_id },
      price_set_id: offer.price_set_id,
      inventory_item_id: offer.inventory_item_ids[0] ?? null,
      price_rows: variant.prices.map((price) => price.row),
      price_ids: listIds.map((id) => findPrice(offer.prices, id, plan.applied.currency)?.id ?? ""),
      price_owner_ids: listIds.map((id) => id ?? offer.price_set_id ?? ""),
    }
  })
  const template = { item_code: wanted.item_code, item_created: wanted.item_created, website_item: wanted.listing }
  const [lead, ...rest] = wanted.isTemplate
    ? [{ ...shared, ...noPrices, ...template, variant_id: null, price_set_id: null, inventory_item_id: null }, ...links]
    : links
  const retired = kept.map(({ id, created_at, updated_at, deleted_at, ...link }) => ({
    ...link,
    ...shared,
    ...noPrices,
  }))
  return [{ ...lead, is_lead: true, applied: plan.applied }, ...rest, ...retired]
}

/** One variant of the merchant's product cannot be a draft, so it loses its prices instead. */
const isParked = ({ match, task }: ProductPlan): boolean => match.shared && !task.wanted.published

function variantsOf({ plan, variantIds }: Placed, offerOf: Map<string, ShopOffer>): PlacedVariant[] {
  return plan.task.wanted.variants.flatMap((own) => {
    const variant_id = variantIds.get(own.sku)
    if (!variant_id) return []
    const variant = isParked(plan) ? { ...own, prices: [] } : own
    const none = { price_set_id: null, prices: [], inventory_item_ids: [], partLinks: [], isReserved: false }
    return { variant_id, variant, offer: offerOf.get(variant_id) ?? { ...none, stocked: new Map() } }
  })
}

/** Each product's variants, with the prices and stock that they have now. */
async function readVariants({ container, rules, dryRun }: SyncContext, placed: Placed[]): Promise<PlacedVariant[][]> {
  const read = async (ids: string[]): Promise<PlacedVariant[][]> => {
    const offerOf = await readOffers(container, ids)
    return placed.map((one) => variantsOf(one, offerOf))
  }
  const variants = await read(placed.flatMap(({ plan }) => [...plan.match.variants.values()].map(({ id }) => id)))
  const isStale = !dryRun && (await completeVariants(container, variants.flat(), rules.shop.currency)).reused
  return isStale ? read(variants.flat().map(({ variant_id }) => variant_id)) : variants
}

/** Also one that an interrupted run began. */
function isNew({ task, match }: ProductPlan): boolean {
  return !match.product || (!task.lead && match.product.external_id === task.wanted.listing)
}

/** Applies a batch of plans, and then the prices and stock of their variants. A dry run only compares. */
export async function syncBatch(context: SyncContext, plans: ProductPlan[], prepared: Prepared): Promise<Synced[]> {
  const { lists, levels, taxRates } = prepared
  const { container, dryRun } = context
  const { shop } = context.rules
  const placed = dryRun ? plans.map(asPlaced) : await applyProducts(container, plans)
  const retaxed = await applyTaxRules(context, placed, taxRates)
  const offers = (await readVariants(context, placed)).map((variants, index) => {
    const rules = { shop, applied: plans[index].task.applied, lists, levels }
    return variants.map((one): VariantOffer => ({ ...one, plan: planOffer(one.variant, one.offer, rules) }))
  })
  if (!dryRun) {
    await applyOffers(container, offers.flat(), shop.currency)
    const parked = offers.filter((_, index) => isParked(plans[index])).flat()
    await parkPrices(container, distinct(parked.map(({ offer }) => offer.price_set_id)))
    const changes = plans.flatMap((plan) => plan.variantChanges)
    const limited = new Set(changes.filter((change) => change.manage_inventory).map(({ id }) => id))
    await applyKits(container, offers.flat(), { levels, location: shop.location, limited })
    const variantIds = placed.flatMap(({ plan, variantIds }) =>
      isNew(plan) ? [...variantIds.values()] : plan.newVariants.map(({ id }) => id),
    )
    await announce(container, ProductVariantWorkflowEvents.CREATED, variantIds)
    const productIds = placed.filter(({ plan }) => isNew(plan)).map(({ product_id }) => product_id)
    await announce(container, ProductWorkflowEvents.CREATED, productIds)
  }

  return placed.map((one, index) => {
    const isChanged =
      !one.plan.task.lead ||
      changesProduct(one.plan) ||
      retaxed.has(one) ||
      offers[index].some(({ plan }) => changesOffer(plan))
    return {
      plan: one.plan,
      outcome: isNew(one.plan) ? "created" : isChanged ? "updated" : "unchanged",
      links: dryRun ? [] : toLinks(one, offers[index], lists),
      unsettled:
        one.kept.length > 0 ||
        offers[index].some(({ variant, offer }) => offer.isReserved || levels.offered.has(variant.sku)),
      keptVariants: one.kept.map((link) => link.item_code),
    }
  })
}
