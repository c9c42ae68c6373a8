import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { deliverySuite } from "./delivery/delivery"

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => describe("delivery", () => deliverySuite(api, getContainer)),
})
