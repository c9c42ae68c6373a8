import { model } from "@medusajs/framework/utils"

/** An order that belongs in ERPNext, and what was last read about it there. */
export const ErpnextOrderLink = model
  .define("erpnext_order_link", {
    /** The order's id. */
    id: model.id().primaryKey(),
    sales_order: model.text().nullable(),
    /** An OrderState. */
    state: model.json().nullable(),
    /** A Booked. */
    booked: model.json().nullable(),
    /** A RefundOffer. */
    refund_offer: model.json().nullable(),
    /** Ids of the captures, refunds and edits that need no further work. */
    handled: model.array().default([]),
    submitted_at: model.dateTime().nullable(),
    read_at: model.dateTime().nullable(),
  })
  .indexes([{ on: ["sales_order"] }, { on: ["state"], type: "GIN" }])
