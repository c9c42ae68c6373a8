import { isDeepStrictEqual } from "node:util"
import type { CreateProductDTO, CreateProductVariantDTO } from "@medusajs/framework/types"
import { distinct } from "../../../helpers/lists"
import { newId } from "../ids"
import { handlesFor, takeHandle } from "./handles"
import type { BarcodeField } from "./item-details"
import { type Match, matchProduct } from "./match"
import { type Content, contentChanges, filledFields, placementChanges, toContent } from "./product-fields"
import type { Applied, Shop, ShopProduct, ShopRules, ShopVariant, Task, WantedVariant } from "./types"
import { addVariantDetails } from "./variant-details"

export type NewVariant = Omit<CreateProductVariantDTO, "product_id"> & {
  id: string
  sku: string
  variant_rank: number
  thumbnail?: string
}

export type NewProduct = Omit<CreateProductDTO, "variants"> & {
  id: string
  variants: NewVariant[]
  sales_channels: { id: string }[]
  /** A service has none. */
  shipping_profile_id?: string
}

export type ProductPlan = {
  task: Task
  match: Match
  applied: Applied
  create: NewProduct | null
  changes: Record<string, unknown>
  /** Whether the product's options or their values must change. */
  reshapes: boolean
  newVariants: NewVariant[]
  variantChanges: ({ id: string } & Record<string, unknown>)[]
  /** To be taken from the variants that have them now. */
  freedBarcodes: { id: string; field: BarcodeField; code: string }[]
  /** A sentence for each barcode that another variant keeps. */
  refusedBarcodes: string[]
}

/** The copies of pictures, by their address in ERPNext. One that could not be copied is absent. */
type Pictures = Map<string | null, string>

function toNewVariant(variant: WantedVariant, variant_rank: number, pictures: Pictures): NewVariant {
  const { sku, title, options, allow_backorder, manage_inventory } = variant
  const thumbnail = pictures.get(variant.picture)
  return { id: newId("variant"), sku, title, options, allow_backorder, manage_inventory, variant_rank, thumbnail }
}

function toNewProduct(
  { wanted, group, furtherCategoryIds }: Task,
  content: Content,
  urls: string[],
  shop: Shop,
  rules: ShopRules,
): Omit<NewProduct, "variants"> {
  const { title, status, metadata } = content
  return {
    ...Object.fromEntries(Object.entries(content).filter(([, value]) => value !== null)),
    ...{ id: newId("prod"), title, status, metadata },
    handle: takeHandle(handlesFor(wanted.title, wanted.item_code, wanted.listing), shop.handles),
    external_id: wanted.listing,
    discountable: rules.discountable,
    ...(!wanted.isService && { shipping_profile_id: rules.profile }),
    sales_channels: [{ id: rules.channel }],
    category_ids: distinct([group.category_id, ...furtherCategoryIds]),
    images: urls.map((url) => ({ url })),
    options: wanted.options,
  }
}

export function optionsOf(variant: ShopVariant, product: ShopProduct): Record<string, string> {
  const titleOf = (id: string): string => product.options.find((option) => option.id === id)?.title ?? id
  return Object.fromEntries(variant.options.map(({ option_id, value }) => [titleOf(option_id), value]))
}

function changesOf(
  variant: WantedVariant,
  found: ShopVariant,
  product: ShopProduct,
  task: Task,
  pictures: Pictures,
): object {
  const { sku, manage_inventory, allow_backorder, options, title } = variant
  const thumbnail =
    pictures.get(variant.picture) ?? (task.applied?.pictures.includes(found.thumbnail ?? "") ? null : found.thumbnail)
  const fields = { sku, manage_inventory, ...(!task.wanted.skipsContent && { allow_backorder, thumbnail }) }
  return {
    ...Object.fromEntries(
      Object.entries(fields).filter(([field, value]) => found[field as keyof ShopVariant] !== value),
    ),
    ...(task.wanted.isTemplate && !isDeepStrictEqual(optionsOf(found, product), options) && { options, title }),
  }
}

export function planProduct(task: Task, shop: Shop, rules: ShopRules, pictures: Pictures): ProductPlan {
  const { wanted, group } = task
  const match = matchProduct(task, shop)
  const { product, shared } = match
  const urls = distinct(wanted.pictures.map((path) => pictures.get(path)))
  const content = toContent(wanted, group, urls)
  const keepsContent = shared || (wanted.skipsContent && product !== null && task.applied !== null)
  const own = keepsContent
    ? task.applied
    : { category_id: group.category_id, further_category_ids: task.furtherCategoryIds, pictures: urls, filled: filledFields(content, wanted) }
  const applied: Applied = {
    ...{ ...rules, shared, listedOnly: wanted.listedOnly, isService: wanted.isService },
    further_category_ids: own?.further_category_ids,
    ...{ category_id: own?.category_id ?? null, pictures: own?.pictures ?? [], filled: own?.filled ?? [] },
  }
  const newVariants = wanted.variants.flatMap((variant, rank) =>
    match.variants.has(variant.sku) ? [] : toNewVariant(variant, rank, pictures),
  )
  const base = { task, match, applied, freedBarcodes: [], refusedBarcodes: [] }
  if (!product) {
    const create = { ...toNewProduct(task, content, urls, shop, rules), variants: newVariants }
    const plan = { ...base, create, changes: {}, reshapes: false, newVariants: [], variantChanges: [] }
    return addVariantDetails(plan, shop, false)
  }

  const variantChanges = wanted.variants.flatMap((variant) => {
    const found = match.variants.get(variant.sku)
    const changes = found ? changesOf(variant, found, product, task, pictures) : {}
    return found && Object.keys(changes).length ? { id: found.id, ...changes } : []
  })
  const fits = (variant: NewVariant): boolean =>
    isDeepStrictEqual(
      product.options.map(({ title }) => title),
      Object.keys(variant.options ?? {}),
    )
  const plan = {
    ...{ ...base, create: null, variantChanges },
    changes: {
      ...(!keepsContent && contentChanges(product, content, urls, task)),
      ...placementChanges(product, rules, task, shared),
    },
    reshapes:
      wanted.isTemplate &&
      (newVariants.length + match.dropped.length > 0 || variantChanges.some((one) => "options" in one)),
    newVariants: newVariants.map((variant) =>
      wanted.isTemplate || fits(variant) ? variant : { ...variant, options: undefined },
    ),
  }
  return addVariantDetails(plan, shop, keepsContent)
}

export const newVariantsOf = (plan: ProductPlan): NewVariant[] => plan.create?.variants ?? plan.newVariants

export function changesProduct(plan: ProductPlan): boolean {
  const lists = [Object.keys(plan.changes), plan.newVariants, plan.variantChanges, plan.match.dropped]
  return plan.create !== null || lists.some((list) => list.length > 0)
}
