import { defineLink } from "@medusajs/framework/utils"
import OrderModule from "@medusajs/medusa/order"
import ErpnextOrderModule from "../modules/erpnext-order"

// An order's Sales Order and its state. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink({ linkable: ErpnextOrderModule.linkable.erpnextOrderLink, field: "id" }, OrderModule.linkable.order, {
  readOnly: true,
})

export default defineLink(
  { linkable: OrderModule.linkable.order, field: "id" },
  { ...ErpnextOrderModule.linkable.erpnextOrderLink.id, primaryKey: "id", alias: "erpnext_order" },
  { readOnly: true },
)
