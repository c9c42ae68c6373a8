import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { seedSampleShopWorkflow } from "../../src/workflows/sample-shop/seed-sample-shop"
import { startErpnextSimulator } from "../simulators/erpnext/server"
import { signInAdmin } from "../support/admin"
import { faultsSuite } from "./erpnext-catalogue/faults"
import { hooksSuite } from "./erpnext-catalogue/hooks"
import { identitySuite } from "./erpnext-catalogue/identity"
import { inAHostSuite } from "./erpnext-catalogue/in-a-host"
import { mappingSuite } from "./erpnext-catalogue/mapping"
import { pricesSuite } from "./erpnext-catalogue/prices"
import { runsSuite } from "./erpnext-catalogue/runs"
import { setupSuite } from "./erpnext-catalogue/setup"
import { createShop } from "./erpnext-catalogue/shop"
import { stockSuite } from "./erpnext-catalogue/stock"
import { templatesSuite } from "./erpnext-catalogue/templates"
import { writeBackSuite } from "./erpnext-catalogue/write-back"

const world = {} as Parameters<typeof createShop>[2]

beforeAll(async () => {
  world.erp = await startErpnextSimulator()
  // The tests start the jobs themselves.
  Object.assign(process.env, world.erp.env, { ERPNEXT_NIGHTLY_SCHEDULE: "17 4 * * *" })
})
afterAll(() => world.erp.close())

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer, dbUtils }) => {
    const shop = createShop(api, getContainer, world)
    beforeAll(async () => {
      await seedSampleShopWorkflow(getContainer()).run()
      world.admin = await signInAdmin(api, getContainer())
      await dbUtils.snapshot()
    })

    describe("the ERPNext catalogue", () => {
      beforeEach(() => world.erp.reset())
      afterEach(async () => {
        world.erp.faults.length = 0
        await shop.settle()
      })

      describe("set-up", () => setupSuite(shop))
      describe("mapping", () => mappingSuite(shop))
      describe("templates", () => templatesSuite(shop))
      describe("prices", () => pricesSuite(shop))
      describe("stock", () => stockSuite(shop))
      describe("identity", () => identitySuite(shop))
      describe("webhooks", () => hooksSuite(shop))
      describe("runs", () => runsSuite(shop))
      describe("writing back", () => writeBackSuite(shop))
      describe("faults", () => faultsSuite(shop))
      describe("in a host", () => inAHostSuite(shop))
    })
  },
})
