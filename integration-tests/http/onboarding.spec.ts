import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { sampleShopSuite } from "./onboarding/sample-shop"

medusaIntegrationTestRunner({
  testSuite: (context) => {
    describe("the sample shop", () => sampleShopSuite(context))
  },
})
