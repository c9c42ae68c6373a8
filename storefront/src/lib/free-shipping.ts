import type { Cart } from "./data/cart"
import type { ShippingOption } from "./data/shipping"

export type FreeShipping = { threshold: number; remaining: number }

/** The smallest item total at which a shipping option costs nothing, and how far the cart is from it. */
export function freeShippingFor(cart: Cart, options: ShippingOption[]): FreeShipping | undefined {
  const { maximumFractionDigits = 2 } = new Intl.NumberFormat("en", {
    style: "currency",
    currency: cart.currency_code,
  }).resolvedOptions()

  const thresholds = options
    .flatMap(({ prices }) => prices ?? [])
    .filter(({ amount, currency_code }) => amount === 0 && currency_code === cart.currency_code)
    .map(({ price_rules }) => price_rules ?? [])
    .filter((rules) => rules.every(({ attribute, value }) => attribute !== "region_id" || value === cart.region_id))
    .flatMap((rules) =>
      rules.filter(({ attribute, operator }) => attribute === "item_total" && /^gte?$/.test(operator)),
    )
    .map(({ operator, value }) => Number(value) + (operator === "gt" ? 10 ** -maximumFractionDigits : 0))
  if (thresholds.length === 0) return undefined

  const threshold = Math.min(...thresholds)
  return { threshold, remaining: Math.max(0, Number((threshold - cart.item_total).toFixed(maximumFractionDigits))) }
}
