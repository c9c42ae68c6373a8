import { model } from "@medusajs/framework/utils"

/** Who a customer is in ERPNext. */
export const ErpnextPartyLink = model.define("erpnext_party_link", {
  /** The customer's id. */
  id: model.id().primaryKey(),
  doctype: model.enum(["Customer", "Lead"]),
  name: model.text(),
  /** Set when the merchant chose the record: its `creation`, which outlasts a rename. */
  chosen: model.text().nullable(),
})
