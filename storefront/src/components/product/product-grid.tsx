import type { ReactNode } from "react"
import { loadTheme } from "@/layout-system/configloader"
import type { Product } from "@/lib/data/products"
import { ProductCard } from "./product-card"

const COLUMNS = {
  small: "gap-3 @2xl:grid-cols-3 @4xl:grid-cols-4 @6xl:grid-cols-6 @3xl:gap-4",
  medium: "gap-x-4 gap-y-8 @3xl:gap-x-6 @3xl:gap-y-10 @2xl:grid-cols-3 @4xl:grid-cols-4",
  large: "gap-x-3 gap-y-10 @3xl:grid-cols-3 @3xl:gap-x-6 @3xl:gap-y-14",
}

/** The first `eager` pictures load at once, and the others as they are scrolled to. */
export async function ProductGrid({
  products,
  eager = 0,
}: {
  products: Product[]
  eager?: number
}): Promise<ReactNode> {
  const { productCard } = await loadTheme()
  return (
    <ul className={`grid grid-cols-2 ${COLUMNS[productCard.size]}`}>
      {products.map((product, index) => (
        <li key={product.id}>
          <ProductCard product={product} eager={index < eager} />
        </li>
      ))}
    </ul>
  )
}
