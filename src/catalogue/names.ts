/** Not "product": Medusa would then answer the admin's searches from it, and it holds no drafts. */
export const PRODUCT_INDEX = "catalogue_product"
export const WORD_INDEX = "catalogue_word"

export const CATALOGUE_TASKS = {
  /** Its key is a product's id. */
  INDEX: "catalogue.product.queued",
  REPAIR: "catalogue.repair.queued",
  /** Its key is a price list's id and the moment at which the list starts or ends. */
  PRICE_DATE: "catalogue.price_date.reached",
  /** Tells storefronts of the changes to listings that a large import held back. */
  REFRESH: "catalogue.refresh.queued",
} as const

/** How many products are read and indexed at once. */
export const BATCH_SIZE = 250
