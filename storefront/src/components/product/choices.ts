import type { Product } from "@/lib/data/products"
import { isBuyable, type PriceLabel, priceLabel, stockLabel } from "@/lib/offers"

export type Option = { id: string; title: string; values: { id: string; label: string }[] }
/** `values` maps each option's id to a value's id. */
export type Offer = {
  id: string
  values: Record<string, string>
  price?: PriceLabel
  stock: string
  buyable: boolean
  sku?: string
}

/** What the browser needs to let a shopper choose a variant, in the merchant's order. */
export function choicesOf(product: Product): { options: Option[]; offers: Offer[] } {
  const variants = (product.variants ?? []).toSorted(
    (one, other) => (one.variant_rank ?? 0) - (other.variant_rank ?? 0) || one.id.localeCompare(other.id),
  )
  const chosen = variants.flatMap((variant) => variant.options ?? [])
  const options = (product.options ?? []).map(({ id, title }) => {
    const labels = new Map(chosen.filter(({ option_id }) => option_id === id).map((value) => [value.id, value.value]))
    return { id, title, values: [...labels].map(([valueId, label]) => ({ id: valueId, label })) }
  })
  const offers = variants.map((variant) => ({
    id: variant.id,
    values: Object.fromEntries((variant.options ?? []).map(({ option_id, id }) => [option_id, id])),
    price: priceLabel(variant),
    stock: stockLabel(variant),
    buyable: isBuyable(variant),
    sku: variant.sku ?? undefined,
  }))
  return { options: variants.length > 1 ? options.filter(({ values }) => values.length > 0) : [], offers }
}
