import { Failure } from "../../scripts/lib/failure"
import { judge, medians } from "../support/measure"
import type { BenchShop } from "./shop"

const SORTS = ["featured", "newest", "price_asc", "price_desc", "title"]

/** With the most that the large shop may take, in times the small one. */
const PAGES: [name: string, path: (shop: BenchShop) => string, target: number][] = [
  ["home", () => "", 1.5],
  ["product", () => "/products/article-101", 1.5],
  ["category", () => "/categories/range-1", 1.5],
  ...SORTS.map((sort): (typeof PAGES)[number] => [`store by ${sort}`, () => `/store?sort=${sort}`, 1.5]),
  ["last page", ({ products }) => `/store?page=${Math.floor(products / 12)}`, 1.5],
  ["search", () => "/store?q=kettles", 2],
  ["search with a typo", () => "/store?q=ketle", 2],
  ["filtered store", () => "/store?filter.Material=Oak&availability=in_stock", 2],
]

/** Each view finds the storefront's cache empty, of pages and of data. */
export async function measureUncached(small: BenchShop, large: BenchShop): Promise<void> {
  for (const [name, pathIn, target] of PAGES) {
    const tasks = [small, large].flatMap((shop) => [
      () => fetch(`${shop.url}/api/empty-cache`, { method: "POST" }),
      async () => {
        const response = await fetch(`${shop.url}/us${pathIn(shop)}`, { redirect: "manual" })
        const isDrawn = response.ok && response.headers.get("x-nextjs-cache") !== "HIT"
        if (!isDrawn || !(await response.text()).includes("data-price"))
          throw new Failure(`The ${name} page was not drawn.`)
      },
    ])
    const [, few, , many] = await medians(tasks, 11)
    judge(`uncached ${name}, ${many.toFixed(0)} ms against ${few.toFixed(0)} ms`, many / few, "at most", target)
  }
}
