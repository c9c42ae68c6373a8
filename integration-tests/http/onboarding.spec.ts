import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { seedSampleShopWorkflow } from "../../src/workflows/sample-shop/seed-sample-shop"
import { emptyStoreSuite } from "./onboarding/empty-store"
import { guideSuite } from "./onboarding/guide"
import { signInMerchant } from "./onboarding/merchant"
import { readinessSuite } from "./onboarding/readiness"
import { sampleDataSuite } from "./onboarding/sample-data"
import { sampleOrderSuite } from "./onboarding/sample-order"
import { sampleShopSuite } from "./onboarding/sample-shop"
import { stateSuite } from "./onboarding/state"

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer, dbUtils }) => {
    const context = { api, getContainer, merchant: {} }
    beforeAll(async () => {
      Object.assign(context.merchant, await signInMerchant(api, getContainer()))
      await dbUtils.snapshot()
    })

    describe("the guide's state", () => stateSuite(context))
    describe("an empty store", () => emptyStoreSuite(context))
    describe("the sample shop", () => sampleShopSuite(context))

    describe("in the sample shop", () => {
      // Every test from here on starts from this snapshot, so these suites come last.
      beforeAll(async () => {
        await dbUtils.restore()
        await seedSampleShopWorkflow(getContainer()).run()
        await dbUtils.snapshot()
      })
      describe("the guide", () => guideSuite(context))
      describe("the sample order", () => sampleOrderSuite(context))
      describe("readiness", () => readinessSuite(context))
      describe("removing sample data", () => sampleDataSuite(context))
    })
  },
})
