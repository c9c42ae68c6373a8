import type { HttpTypes } from "@medusajs/types"
import { amountOf, orderable } from "../offers"
import { type Cart, type CartLine, changeCart, linesOf } from "./cart"
import { listProducts, type Product } from "./products"
import type { Market } from "./regions"

type Variant = HttpTypes.StoreProductVariant

const IDS_A_REQUEST = 20

async function variantsOf(lines: CartLine[], market: Market): Promise<Map<string | undefined, Variant>> {
  const ids = [...new Set(lines.flatMap(({ product_id }) => product_id ?? []))]
  const products: Product[] = []
  for (let start = 0; start < ids.length; start += IDS_A_REQUEST) {
    const id = ids.slice(start, start + IDS_A_REQUEST)
    products.push(...(await listProducts(market, { id, limit: id.length })).products)
  }
  return new Map(products.flatMap(({ variants }) => variants ?? []).map((variant) => [variant.id, variant]))
}

function problemOf({ quantity }: CartLine, variant: Variant | undefined): string | undefined {
  if (!variant) return "No longer available. Remove it to continue."
  if (amountOf(variant) === undefined) return "Not sold in this country. Remove it to continue."
  const left = orderable(variant)
  if (left === 0) return "Sold out. Remove it to continue."
  return left < quantity ? `Only ${left} left. Lower the quantity to continue.` : undefined
}

/** The cart at today's prices, and what stops each line from being ordered now, by line id. */
export async function checkCart(cart: Cart, market: Market): Promise<{ cart: Cart; problems: Map<string, string> }> {
  const lines = linesOf(cart).filter(({ variant_id }) => variant_id)
  const variants = await variantsOf(lines, market)
  const problems = new Map<string, string>()
  let isStale = false
  for (const line of lines) {
    const variant = variants.get(line.variant_id)
    const problem = problemOf(line, variant)
    if (problem) problems.set(line.id, problem)
    else if (variant && amountOf(variant) !== line.unit_price) isStale = true
  }
  if (!isStale || cart.region_id !== market.region.id) return { cart, problems }
  // A line keeps the price at which it was added, until a change names the cart's region.
  return { cart: await changeCart(cart.id, "", { region_id: cart.region_id }).catch(() => cart), problems }
}
