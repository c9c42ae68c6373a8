import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { startStripeSimulator, type StripeSimulator } from "../../simulators/stripe/server"
import { openErpnext } from "../../support/real-erpnext"
import { openShop, type Shop } from "./shop"

export type CardShop = Shop & { stripe: StripeSimulator }

/** Each test starts from the same shop. ERPNext keeps its documents from test to test. */
export function withShop(suites: (shop: CardShop) => void) {
  const shop = {} as CardShop

  beforeAll(async () => {
    shop.erpnext = await openErpnext()
    shop.stripe = await startStripeSimulator()
    Object.assign(process.env, shop.erpnext.env, shop.stripe.env)
  })
  afterAll(() => Promise.all([shop.erpnext.close(), shop.stripe.close()]))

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
