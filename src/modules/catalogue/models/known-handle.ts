import { model } from "@medusajs/framework/utils"

/** A handle that a product, category or collection has or once had. The id is its type, a colon and the handle. */
export const KnownHandle = model
  .define("merchant_suite_known_handle", { id: model.id().primaryKey(), handle: model.text(), record_id: model.text() })
  .indexes([{ on: ["record_id"] }])
