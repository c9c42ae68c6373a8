import { existsSync } from "node:fs"
import { join } from "node:path"
import { startShop } from "../support/shop"

let shop
afterAll(() => shop?.stop())

it("gives an external database an admin and no sample shop", async () => {
  shop = await startShop({ database: "empty" })

  expect((await shop.api.admin.user.list()).users.map(({ email }) => email)).toEqual([shop.admin.email])
  expect((await shop.api.admin.product.list()).count).toBe(0)
  expect((await shop.api.admin.region.list()).count).toBe(0)
  expect(existsSync(join(shop.dataDir, "postgres"))).toBe(false)
})
