import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { startStripeSimulator } from "../simulators/stripe/server"
import { amountsSuite } from "./payments/amounts"
import { crashesSuite } from "./payments/crashes"
import { merchantSuite } from "./payments/merchant"
import { payingSuite } from "./payments/paying"
import { setUpSuite } from "./payments/set-up"
import { type Shop, useShop } from "./payments/shop"

const shop = {} as Shop

beforeAll(async () => {
  shop.stripe = await startStripeSimulator()
  Object.assign(process.env, shop.stripe.env)
})
afterAll(() => shop.stripe.close())

medusaIntegrationTestRunner({
  testSuite: (runner) => {
    useShop(shop, runner)
    describe("paying by card", () => payingSuite(shop))
    describe("amounts", () => amountsSuite(shop))
    describe("after a crash", () => crashesSuite(shop))
    describe("the merchant", () => merchantSuite(shop))
    describe("the set-up", () => setUpSuite(shop))
  },
})
