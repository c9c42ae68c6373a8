import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { designClient } from "./storefront-design/client"
import { draftSuite } from "./storefront-design/drafts"
import { fileSuite } from "./storefront-design/files"
import { previewSuite } from "./storefront-design/previews"
import { publishingSuite } from "./storefront-design/publishing"
import { scheduleSuite } from "./storefront-design/schedules"

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    const client = designClient(api, getContainer)
    beforeEach(client.reset)

    describe("drafts", () => draftSuite(client))
    describe("publishing", () => publishingSuite(client))
    describe("import and export", () => fileSuite(client))
    describe("scheduled publishes", () => scheduleSuite(client))
    describe("previews", () => previewSuite(client))
  },
})
