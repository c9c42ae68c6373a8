import { model } from "@medusajs/framework/utils"

/** The unit that a variant is sold in from `created_at` on. Earlier rows stay, for the orders that were placed then. */
export const ErpnextSalesUnit = model
  .define("erpnext_sales_unit", {
    id: model.id({ prefix: "erpunit" }).primaryKey(),
    variant_id: model.text(),
    /** Null for the Item's stock unit, which is also that of a variant without a row. */
    uom: model.text().nullable(),
    /** The stock units in one. It is text because a float column keeps only six digits. */
    size: model.text(),
  })
  .indexes([{ on: ["variant_id"] }])
