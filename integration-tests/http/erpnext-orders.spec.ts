import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { openErpnext } from "../support/real-erpnext"
import { exactlyOnceSuite } from "./erpnext-orders/exactly-once"
import { exportSuite } from "./erpnext-orders/export"
import { paymentsSuite } from "./erpnext-orders/payments"
import { quoteAnswersSuite } from "./erpnext-orders/quote-answers"
import { quotesSuite } from "./erpnext-orders/quotes"
import { openShop, type Shop } from "./erpnext-orders/shop"
import { stateSuite } from "./erpnext-orders/state"

const shop = {} as Shop

beforeAll(async () => {
  shop.erpnext = await openErpnext()
  // The poll would use up the faults that a test has laid out.
  Object.assign(process.env, shop.erpnext.env, { ERPNEXT_POLL_SCHEDULE: "0 0 1 1 *" })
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

    describe("sending an order", () => exportSuite(shop))
    describe("exactly once", () => exactlyOnceSuite(shop))
    describe("payments and cancellation", () => paymentsSuite(shop))
    describe("news from ERPNext", () => stateSuite(shop))
    describe("requesting a quote", () => quotesSuite(shop))
    describe("answering a quote", () => quoteAnswersSuite(shop))
  },
})
