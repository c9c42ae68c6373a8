import { distinct } from "../../../helpers/lists"
import type { ItemLink } from "../../../modules/erpnext/service"
import type { Shop, ShopProduct, ShopVariant, Task, WantedVariant } from "./types"

export type Match = {
  product: ShopProduct | null
  /** The product is the merchant's, and only one variant of it is ERPNext's. */
  shared: boolean
  /** By SKU. */
  variants: Map<string, ShopVariant>
  /** Variants that ERPNext no longer sells. */
  dropped: ItemLink[]
  /** Variants of other Items that still carry one of these SKUs, because those Items were renamed or deleted. */
  staleSkus: { id: string; sku: string }[]
  /** Earlier Website Items of the same Item, whose product this one takes over. */
  succeeds: string[]
}

export class Conflict extends Error {
  constructor(
    message: string,
    readonly advice: string,
  ) {
    super(message)
  }
}

const SAME_ITEM: ((link: ItemLink, variant: WantedVariant) => boolean)[] = [
  (link, variant) => link.item_code === variant.sku && link.item_created === variant.item_created,
  (link, variant) => link.website_item !== null && link.website_item === variant.website_item,
  (link, variant) => link.item_created === variant.item_created,
  (link, variant) => link.item_code === variant.sku,
]

/** Also under an earlier code. */
export function hasLink(variant: WantedVariant, links: ItemLink[]): boolean {
  return links.some((link) => SAME_ITEM.some((isSame) => isSame(link, variant)))
}

/** Pairs variants with their links, by the surest sign first. What is left in `unpaired` is no longer sold. */
function pairWithLinks(variants: WantedVariant[], unpaired: ItemLink[]): Map<string, string | null> {
  const variantIds = new Map<string, string | null>()
  for (const isSame of SAME_ITEM) {
    for (const variant of variants) {
      const index = variantIds.has(variant.sku) ? -1 : unpaired.findIndex((link) => isSame(link, variant))
      if (index >= 0) variantIds.set(variant.sku, unpaired.splice(index, 1)[0].variant_id)
    }
  }
  return variantIds
}

/** Finds the product and the variants that a listing already has: by their links, or else by SKU. */
export function matchProduct({ wanted, links, mainLink, applied }: Task, shop: Shop): Match {
  const begun = shop.productOfListing.get(wanted.listing) ?? ""
  let product = shop.products.get(mainLink?.product_id ?? (shop.linksOfProduct.has(begun) ? "" : begun)) ?? null
  const dropped = links.filter((link) => product?.variants.some(({ id }) => id === link.variant_id))
  const variantIds = pairWithLinks(wanted.variants, dropped)
  const staleSkus: Match["staleSkus"] = []
  const succeeds: string[] = []

  for (const { sku, item_created } of wanted.variants) {
    const holder = shop.variantOfSku.get(sku)
    if (!holder || holder.id === variantIds.get(sku)) continue
    const owner = shop.linksOfProduct.get(holder.product_id ?? "")?.find((link) => link.variant_id === holder.id)
    if (owner && (owner.item_created !== item_created || variantIds.has(sku))) {
      staleSkus.push({ id: holder.id, sku })
      continue
    }
    product ??= shop.products.get(holder.product_id ?? "") ?? null
    if (variantIds.has(sku) || holder.product_id !== product?.id) {
      const title = shop.products.get(holder.product_id ?? "")?.title
      throw new Conflict(
        `The SKU ${sku} is already used by a variant of "${title}".`,
        "Change that variant's SKU or delete it, then retry.",
      )
    }
    variantIds.set(sku, holder.id)
    if (owner) succeeds.push(owner.listing)
  }

  // In a dry run, its own links may still be stored under its earlier name.
  const others = (shop.linksOfProduct.get(product?.id ?? "") ?? []).filter(
    (link) => link.listing !== wanted.listing && !links.some(({ id }) => id === link.id),
  )
  if (wanted.isTemplate && others.some((link) => !succeeds.includes(link.listing))) {
    throw new Conflict(
      `Its variants are part of "${product?.title}", which also holds other ERPNext items.`,
      "Delete those variants from that product, then retry.",
    )
  }
  const kept = new Set(variantIds.values())
  const isAdopted = product !== null && product.id !== mainLink?.product_id
  return {
    product,
    shared: isAdopted ? !wanted.isTemplate && product!.variants.length > 1 : Boolean(product && applied?.shared),
    variants: new Map(
      [...variantIds].map(([sku, id]) => [sku, product!.variants.find((variant) => variant.id === id)!]),
    ),
    dropped: [
      ...dropped,
      ...others.filter((link) => wanted.isTemplate && link.variant_id && !kept.has(link.variant_id)),
    ],
    staleSkus,
    succeeds: distinct(succeeds),
  }
}
