import { model } from "@medusajs/framework/utils"

/** Medusa's ids that a document in ERPNext did not get. It tells a blank id from one that the merchant has cleared. */
export const ErpnextWrite = model
  .define("erpnext_write", {
    id: model.id({ prefix: "erpwrite" }).primaryKey(),
    doctype: model.text(),
    docname: model.text(),
    values: model.json(),
    /** The save would have changed something else, and each full run looks again. Otherwise ERPNext refused it. */
    skipped: model.boolean().default(false),
  })
  .indexes([{ on: ["docname"] }])
