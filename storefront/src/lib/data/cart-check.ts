import type { HttpTypes } from "@medusajs/types"
import { amountOf, orderable } from "../offers"
import { type Cart, type CartLine, changeCart, linesOf } from "./cart"
import { reviewCart } from "./cart-review"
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

function problemOf({ quantity }: CartLine, variant: Variant | undefined, left: number): string | undefined {
  if (!variant) return "No longer available. Remove it to continue."
  if (amountOf(variant) === undefined) return "Not sold in this country. Remove it to continue."
  if (left === 0) return "Sold out. Remove it to continue."
  return left < quantity ? `Only ${left} left. Lower the quantity to continue.` : undefined
}

/** A line keeps the prices at which it was added, until a change names the cart's region. */
function isStale(line: CartLine, variant: Variant): boolean {
  return amountOf(variant) !== line.unit_price
}

/** Medusa keeps an old price only for lists of the kind "sale", and the product's page shows one for any lower price. */
function withOldPrice(line: CartLine, variant: Variant | undefined): CartLine {
  if (!variant || isStale(line, variant)) return line
  return { ...line, compare_at_unit_price: variant.calculated_price?.original_amount ?? undefined }
}

export type CheckedCart = {
  cart: Cart
  /** What stops each line from being ordered now, by line id. */
  problems: Map<string, string>
  /** How many of each of those lines can be ordered. */
  available: Map<string, number>
  /** What has been taken off the cart, such as a code that ran out. They stay until the shopper dismisses them. */
  notices: string[]
}

/** The cart at today's prices and with today's promotions. */
export async function checkCart(stored: Cart, market: Market): Promise<CheckedCart> {
  const lines = linesOf(stored).filter(({ variant_id }) => variant_id)
  const variants = await variantsOf(lines, market)
  const sold = (line: CartLine): Variant | undefined => {
    const variant = variants.get(line.variant_id)
    return variant && amountOf(variant) !== undefined ? variant : undefined
  }
  const isHere = stored.region_id === market.region.id
  const reprice = isHere && lines.some((line) => sold(line) && isStale(line, sold(line)!))
  const priced = reprice ? await changeCart(stored.id, "", { region_id: stored.region_id }).catch(() => stored) : stored
  const { cart, notices, shortages } = await reviewCart(priced)

  const [problems, available] = [new Map<string, string>(), new Map<string, number>()]
  for (const line of lines) {
    const variant = sold(line)
    const shortage = shortages.find(({ line_id }) => line_id === line.id)
    const left = variant ? Math.min(orderable(variant), shortage?.available ?? Infinity) : 0
    const problem = problemOf(line, variants.get(line.variant_id), left)
    if (!problem) continue
    problems.set(line.id, problem)
    available.set(line.id, left)
  }
  const items = isHere ? cart.items?.map((line) => withOldPrice(line, sold(line))) : cart.items
  return { cart: { ...cart, items }, problems, available, notices }
}
