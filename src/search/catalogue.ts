import { container } from "@medusajs/framework"
import { defineSearchIndex, search } from "@medusajs/framework/utils"
import { seedProducts, seedWords } from "../catalogue/indexing/seed"
import { PRODUCT_INDEX, WORD_INDEX } from "../catalogue/names"
import { configuredOptions } from "../modules/merchant-suite/configured"

// The indexes name no events. Medusa would write a product once for each, and tell no storefront afterwards.
if (configuredOptions().features.searchIndex) {
  defineSearchIndex({
    name: PRODUCT_INDEX,
    entity: "product",
    fields: search.define({
      id: search.keyword().filterable().sortable(),
      product_id: search.keyword().filterable().sortable(),
      handle: search.keyword(),
      region_ids: search.keyword().array().filterable(),
      channel_ids: search.keyword().array().filterable(),
      collection_id: search.keyword().filterable(),
      title: search.text().searchable({ weight: 3 }),
      keywords: search.text().searchable({ weight: 2 }),
      details: search.text().searchable(),
      codes: search.keyword().array().filterable(),
      facets: search.keyword().array().filterable().facetable(),
      price: search.float().filterable().sortable(),
      name: search.keyword().filterable().sortable(),
      ranking: search.keyword().sortable(),
      digest: search.keyword(),
    }),
    seed: (context) => seedProducts(container, context),
  })

  defineSearchIndex({
    name: WORD_INDEX,
    entity: "product",
    fields: search.define({ id: search.keyword().filterable(), near: search.keyword().array().filterable() }),
    seed: (context) => seedWords(container, context),
  })
}
