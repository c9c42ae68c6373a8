import { runCommand } from "../scripts/processes/lifetime"
import { starterDesign } from "../src/design/presets/starter"
import { MAIN_PAGES, measureCached } from "./storefront/cached"
import { measureDesign } from "./storefront/design"
import { measureIndexing } from "./storefront/indexing"
import { mobileScores } from "./storefront/lighthouse"
import { measureUncached } from "./storefront/scale"
import { type BenchShop, copyStorefront, openBenchShop } from "./storefront/shop"
import { chosenParts, describeMachine, judge } from "./support/measure"

// The targets are stated for the default sizes.
const SMALL = 500
const LARGE = Number(process.env.BENCH_LARGE_ITEMS ?? 50_000)
const IMPORTED = Number(process.env.BENCH_ITEMS ?? 5000)

async function withShop(products: number, use: (shop: BenchShop) => Promise<void>): Promise<void> {
  const shop = await openBenchShop(products)
  const Home = [
    { Hero: { config: { variant: "split", image: shop.photos[0] } } },
    { VtFeaturedProducts: {} },
    { VtCategoryHighlight: {} },
  ]
  await shop.publish({ document: { ...starterDesign, pages: { ...starterDesign.pages, Home } } })
  await use(shop).finally(shop.close)
}

async function measureLighthouse({ url }: BenchShop): Promise<void> {
  for (const [name, path] of Object.entries(MAIN_PAGES)) {
    const { performance, accessibility, seo, metrics, failed } = await mobileScores(url + path)
    judge(`Lighthouse performance of ${name} (${metrics})`, performance, "at least", 95)
    judge(
      `Lighthouse accessibility and SEO of ${name}, the lower ${failed}`,
      Math.min(accessibility, seo),
      "at least",
      100,
    )
  }
}

runCommand(async () => {
  const parts = chosenParts(["cached", "lighthouse", "uncached", "import", "design"])
  console.log(describeMachine())
  copyStorefront()
  if (["cached", "lighthouse", "uncached"].some((part) => parts.includes(part))) {
    await withShop(SMALL, async (small) => {
      if (parts.includes("cached")) await measureCached(small)
      if (parts.includes("lighthouse")) await measureLighthouse(small)
      if (parts.includes("uncached")) await withShop(LARGE, (large) => measureUncached(small, large))
    })
  }
  if (parts.includes("import")) await measureIndexing(IMPORTED)
  if (parts.includes("design")) await withShop(0, measureDesign)
})
