import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { openErpnext } from "../../support/real-erpnext"
import { noSchedules } from "../../support/rig"
import { openShop, type Shop } from "./shop"

/** Each test starts from the same shop. ERPNext keeps its documents from test to test. */
export function withShop(suites: (shop: Shop) => void) {
  const shop = {} as Shop

  beforeAll(async () => {
    shop.erpnext = await openErpnext()
    // The poll would use up the faults that a test has laid out.
    Object.assign(process.env, shop.erpnext.env, noSchedules())
  })
  afterAll(() => shop.erpnext.close())

  medusaIntegrationTestRunner({
    testSuite: ({ api, getContainer, dbUtils }) => {
      beforeAll(async () => {
        await openShop(shop, api, getContainer())
        await dbUtils.snapshot()
      })
      afterEach(async () => {
        shop.erpnext.faults.length = 0
        await shop.quiet()
      })
      suites(shop)
    },
  })
}
