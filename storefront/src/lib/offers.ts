import type { HttpTypes } from "@medusajs/types"
import { formatMoney } from "./money"

type Variant = HttpTypes.StoreProductVariant

const LOW_STOCK = 5

export type PriceLabel = { current: string; original?: string; unit?: string }

/** How many can be ordered now. */
export function orderable(variant: Variant): number {
  if (!variant.manage_inventory || variant.allow_backorder) return Infinity
  return Math.max(0, variant.inventory_quantity ?? 0)
}

/** Undefined when the variant has no price in the region. Zero is a price. */
export function amountOf(variant: Variant): number | undefined {
  return variant.calculated_price?.calculated_amount ?? undefined
}

export function isBuyable(variant: Variant): boolean {
  return amountOf(variant) !== undefined && orderable(variant) > 0
}

export function priceLabel({ calculated_price: price, metadata }: Variant): PriceLabel | undefined {
  if (typeof price?.calculated_amount !== "number" || !price.currency_code) return undefined
  const original = price.original_amount ?? 0
  return {
    current: formatMoney(price.calculated_amount, price.currency_code),
    original: original > price.calculated_amount ? formatMoney(original, price.currency_code) : undefined,
    unit: typeof metadata?.sales_unit === "string" ? metadata.sales_unit : undefined,
  }
}

export function stockLabel(variant: Variant): string {
  if (amountOf(variant) === undefined) return "Not sold in this country"
  const left = orderable(variant)
  if (left === 0) return "Sold out"
  if (left <= LOW_STOCK) return `Only ${left} left`
  return variant.manage_inventory && (variant.inventory_quantity ?? 0) <= 0 ? "Available on backorder" : "In stock"
}

export function cheapestVariant({ variants }: HttpTypes.StoreProduct): Variant | undefined {
  const priced = (variants ?? []).filter((variant) => amountOf(variant) !== undefined)
  return priced.sort((one, other) => Number(amountOf(one)) - Number(amountOf(other)))[0]
}

export function hasPriceRange({ variants }: HttpTypes.StoreProduct): boolean {
  return new Set((variants ?? []).flatMap((variant) => amountOf(variant) ?? [])).size > 1
}
