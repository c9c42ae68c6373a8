import { medusaIntegrationTestRunner } from "@medusajs/test-utils"
import { changesSuite } from "./catalogue/changes"
import { filtersSuite } from "./catalogue/filters"
import { indexSuite } from "./catalogue/index-care"
import { searchSuite } from "./catalogue/search"
import { catalogueShop } from "./catalogue/shop"

medusaIntegrationTestRunner({
  testSuite: ({ api, getContainer }) => {
    const shop = catalogueShop(api, getContainer)
    // Before the runner's snapshot, so that every test starts from this catalogue.
    beforeAll(shop.open)

    describe("search", () => searchSuite(shop))
    describe("filters and sorts", () => filtersSuite(shop))
    describe("changes", () => changesSuite(shop))
    describe("the index", () => indexSuite(shop))
  },
})
