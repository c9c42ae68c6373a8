import { defineLink } from "@medusajs/framework/utils"
import ProductModule from "@medusajs/medusa/product"
import ErpnextModule from "../modules/erpnext"

// The Item behind a variant. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink(
  { linkable: ErpnextModule.linkable.erpnextItemLink, field: "variant_id" },
  ProductModule.linkable.productVariant,
  { readOnly: true },
)

export default defineLink(
  { linkable: ProductModule.linkable.productVariant, field: "id" },
  { ...ErpnextModule.linkable.erpnextItemLink.id, primaryKey: "variant_id", alias: "erpnext_item" },
  { readOnly: true },
)
