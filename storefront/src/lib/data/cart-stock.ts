import { orderable } from "../offers"
import { type Cart, linesOf } from "./cart"
import { listProducts, type Product } from "./products"
import type { Market } from "./regions"

const IDS_A_REQUEST = 20

/** What stops each line from being ordered now, by line id. */
export async function lineProblems(cart: Cart, market: Market): Promise<Map<string, string>> {
  const lines = linesOf(cart).filter(({ variant_id }) => variant_id)
  const ids = [...new Set(lines.flatMap(({ product_id }) => product_id ?? []))]
  const products: Product[] = []
  for (let start = 0; start < ids.length; start += IDS_A_REQUEST) {
    const id = ids.slice(start, start + IDS_A_REQUEST)
    products.push(...(await listProducts(market, { id, limit: id.length })).products)
  }

  const variants = new Map(
    products.flatMap((product) => product.variants ?? []).map((variant) => [variant.id, variant]),
  )
  const problems = new Map<string, string>()
  for (const { id, variant_id, quantity } of lines) {
    const variant = variants.get(variant_id ?? "")
    if (!variant) problems.set(id, "No longer available. Remove it to continue.")
    else if (orderable(variant) === 0) problems.set(id, "Sold out. Remove it to continue.")
    else if (orderable(variant) < quantity)
      problems.set(id, `Only ${orderable(variant)} left. Lower the quantity to continue.`)
  }
  return problems
}
