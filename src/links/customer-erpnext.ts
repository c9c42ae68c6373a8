import { defineLink } from "@medusajs/framework/utils"
import CustomerModule from "@medusajs/medusa/customer"
import ErpnextOrderModule from "../modules/erpnext-order"

// A customer's Customer or Lead. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink({ linkable: ErpnextOrderModule.linkable.erpnextPartyLink, field: "id" }, CustomerModule.linkable.customer, {
  readOnly: true,
})

export default defineLink(
  { linkable: CustomerModule.linkable.customer, field: "id" },
  { ...ErpnextOrderModule.linkable.erpnextPartyLink.id, primaryKey: "id", alias: "erpnext_party" },
  { readOnly: true },
)
