import { model } from "@medusajs/framework/utils"

/** How an order last compared with its documents in ERPNext. */
export const ErpnextComparison = model
  .define("erpnext_comparison", {
    /** The order's id. */
    id: model.id().primaryKey(),
    display_id: model.number(),
    placed_at: model.dateTime(),
    currency_code: model.text(),
    email: model.text().nullable(),
    sales_order: model.text().nullable(),
    result: model.enum(["agrees", "differs", "sending", "skipped"]),
    /** A list of ExplainedDifference. */
    differences: model.json(),
    compared_at: model.dateTime(),
  })
  .indexes([{ on: ["placed_at"] }, { on: ["result"] }])
