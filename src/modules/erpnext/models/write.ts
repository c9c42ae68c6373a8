import { model } from "@medusajs/framework/utils"

/** Medusa's ids, waiting to be written to a document in ERPNext. */
export const ErpnextWrite = model
  .define("erpnext_write", {
    id: model.id({ prefix: "erpwrite" }).primaryKey(),
    doctype: model.text(),
    docname: model.text(),
    values: model.json(),
    /** It is not sent: ERPNext refused it and it waits for Retry, or it was skipped. */
    refused: model.boolean().default(false),
    /** The save would have changed something else. Each full run looks again. */
    skipped: model.boolean().default(false),
  })
  .indexes([{ on: ["docname"] }])
