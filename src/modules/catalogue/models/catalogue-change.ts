import { model } from "@medusajs/framework/utils"

/** What changed at one moment: cache tags for storefronts, and products for an index that is being built. */
export const CatalogueChange = model.define("merchant_suite_catalogue_change", {
  id: model.autoincrement().primaryKey(),
  tags: model.array(),
  product_ids: model.array(),
})
