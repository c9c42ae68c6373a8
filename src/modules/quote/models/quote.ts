import { model } from "@medusajs/framework/utils"

export const ErpnextQuote = model
  .define("erpnext_quote", {
    id: model.id({ prefix: "quote" }).primaryKey(),
    display_id: model.autoincrement(),
    status: model.enum(["requested", "ready", "accepted", "declined", "withdrawn"]).default("requested"),
    customer_id: model.text(),
    email: model.text().searchable().nullable(),
    currency_code: model.text(),
    /** A QuoteRequest: the cart as it was. */
    request: model.json(),
    quotation: model.text().searchable().nullable(),
    /** An Offer as JSON text, because Medusa merges an update into a JSON column. */
    offer: model.text().nullable(),
    /** Counts the offers. An answer names the one that the customer saw. */
    revision: model.number().default(0),
    mailed_revision: model.number().default(0),
    expires_at: model.dateTime().nullable(),
    order_id: model.text().nullable(),
  })
  .indexes([{ on: ["customer_id"] }, { on: ["quotation"] }, { on: ["order_id"] }])
