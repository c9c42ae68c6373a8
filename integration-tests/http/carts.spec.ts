import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { amountsSuite } from "./carts/amounts"
import { cartRulesSuite } from "./carts/rules"

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    describe("amounts", () => amountsSuite(api, getContainer))
    describe("a cart's rules", () => cartRulesSuite(api, getContainer))
  },
})
