import { defineLink } from "@medusajs/framework/utils"
import ProductModule from "@medusajs/medusa/product"
import ErpnextModule from "../modules/erpnext"

// The Items behind a product. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink({ linkable: ErpnextModule.linkable.erpnextItemLink, field: "product_id" }, ProductModule.linkable.product, {
  readOnly: true,
})

// Not the other way too: Medusa answers one of two such links with nothing when a query has both at one depth.
defineLink(
  { linkable: ErpnextModule.linkable.erpnextItemLink, field: "variant_id" },
  ProductModule.linkable.productVariant,
  { readOnly: true },
)

export default defineLink(
  { linkable: ProductModule.linkable.product, field: "id" },
  { ...ErpnextModule.linkable.erpnextItemLink.id, primaryKey: "product_id", alias: "erpnext_items" },
  { readOnly: true, isList: true },
)
