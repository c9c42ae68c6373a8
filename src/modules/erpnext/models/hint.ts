import { model } from "@medusajs/framework/utils"

/** The inbox: a document that may have changed. The row is deleted once the document has been read again. */
export const ErpnextHint = model
  .define("erpnext_hint", {
    id: model.id({ prefix: "erphint" }).primaryKey(),
    doctype: model.text(),
    name: model.text(),
    action: model.enum(["saved", "trashed"]),
    /** The further fields that its entry in WATCHED_DOCTYPES names. */
    data: model.json(),
    attempts: model.number().default(0),
    due_at: model.dateTime(),
  })
  .indexes([{ on: ["doctype", "due_at"] }])
