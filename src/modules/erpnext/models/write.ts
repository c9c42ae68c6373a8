import { model } from "@medusajs/framework/utils"

/** Medusa's ids, waiting to be written to a document in ERPNext. */
export const ErpnextWrite = model
  .define("erpnext_write", {
    id: model.id({ prefix: "erpwrite" }).primaryKey(),
    doctype: model.text(),
    docname: model.text(),
    values: model.json(),
    /** ERPNext refused it, so it waits for Retry. */
    refused: model.boolean().default(false),
  })
  .indexes([{ on: ["docname"] }])
