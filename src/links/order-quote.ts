import { defineLink } from "@medusajs/framework/utils"
import OrderModule from "@medusajs/medusa/order"
import QuoteModule from "../modules/quote"

// The quote that an order came from. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink({ linkable: QuoteModule.linkable.erpnextQuote, field: "order_id" }, OrderModule.linkable.order, {
  readOnly: true,
})

export default defineLink(
  { linkable: OrderModule.linkable.order, field: "id" },
  { ...QuoteModule.linkable.erpnextQuote.id, primaryKey: "order_id", alias: "erpnext_quote" },
  { readOnly: true },
)
