import { model } from "@medusajs/framework/utils"

/** What else the sync has made in Medusa: for an Item Group, for a window of dates, or from a picture. */
export const ErpnextReference = model
  .define("erpnext_reference", {
    id: model.id({ prefix: "erpref" }).primaryKey(),
    kind: model.enum(["collection", "category", "price_list", "picture"]),
    /** The group's name, the dates, or the picture's path. */
    key: model.text(),
    /** The record's id, or the copy's URL. */
    target: model.text(),
    /** The group's `creation`, which outlasts a rename. */
    source_created: model.text().nullable(),
    /** Changes when the picture's file is replaced. */
    source_version: model.text().nullable(),
    /** It was the merchant's before, so it is never deleted. */
    adopted: model.boolean().default(false),
  })
  .indexes([{ on: ["kind", "key"] }])
