import { model } from "@medusajs/framework/utils"

/** A setting, a cursor or another single fact. Each has a row of its own, so that writers never overwrite each other. */
export const ErpnextValue = model.define("erpnext_value", {
  id: model.id().primaryKey(),
  /** As JSON text, because the ORM merges an object into the stored one. */
  json: model.text(),
})
