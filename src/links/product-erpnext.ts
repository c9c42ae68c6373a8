import { defineLink } from "@medusajs/framework/utils"
import ProductModule from "@medusajs/medusa/product"
import ErpnextModule from "../modules/erpnext"

// The Items behind a product. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink({ linkable: ErpnextModule.linkable.erpnextItemLink, field: "product_id" }, ProductModule.linkable.product, {
  readOnly: true,
})

export default defineLink(
  { linkable: ProductModule.linkable.product, field: "id" },
  { ...ErpnextModule.linkable.erpnextItemLink.id, primaryKey: "product_id", alias: "erpnext_item" },
  { readOnly: true, isList: true },
)
