import assert from "node:assert/strict"
import { type Shop, startShop } from "../integration-tests/support/shop"
import { query } from "../scripts/postgres/query"
import type { Readiness } from "../src/onboarding/readiness/types"
import { addProducts, databaseUrlOf } from "./support/large-catalogue"
import { describeMachine, medians } from "./support/measure"

const PRODUCTS = 50_000

function readiness(shop: Shop): Promise<Readiness> {
  return shop.api.client.fetch("/admin/onboarding/readiness")
}

async function compare(small: Shop, large: Shop): Promise<void> {
  const databaseUrl = databaseUrlOf(large.dataDir)
  const samples = (await small.api.admin.product.list()).count
  await addProducts(databaseUrl, PRODUCTS - samples)
  assert.equal((await large.api.admin.product.list({ limit: 1 })).count, PRODUCTS)
  assert.equal((await readiness(large)).ready, true)

  for (const shop of [small, large]) await shop.api.client.fetch("/admin/onboarding/sample-product", { method: "POST" })
  const rows = []
  for (const path of [
    "/admin/onboarding/readiness",
    "/admin/onboarding/guide",
    "/admin/onboarding",
    "/admin/products?limit=20",
  ]) {
    const [few, many] = await medians([small, large].map((shop) => () => shop.api.client.fetch(path)))
    rows.push({
      path,
      [`${samples} products, ms`]: Math.round(few),
      [`${PRODUCTS} products, ms`]: Math.round(many),
      ratio: Number((many / few).toFixed(1)),
    })
  }
  console.table(rows)

  // A quick answer counts only if it still finds one fault among all those products.
  await query(databaseUrl, "delete from price where currency_code = 'eur' and id like '%-41234'")
  assert.match(
    (await readiness(large)).checks.map(({ message }) => message).join(),
    /“Stoneware Mug-41234” is missing a price in EUR/,
  )
}

async function run(): Promise<void> {
  console.log(describeMachine())
  const shops: Shop[] = []
  try {
    while (shops.length < 2) shops.push(await startShop())
    await compare(shops[0], shops[1])
  } finally {
    await Promise.all(shops.map((shop) => shop.stop()))
  }
}

void run()
