import { defineLink } from "@medusajs/framework/utils"
import CustomerModule from "@medusajs/medusa/customer"
import QuoteModule from "../modules/quote"

// A customer's quotes. Our table holds the id, so both directions are read-only and need no table of their own.

defineLink({ linkable: QuoteModule.linkable.erpnextQuote, field: "customer_id" }, CustomerModule.linkable.customer, {
  readOnly: true,
})

export default defineLink(
  { linkable: CustomerModule.linkable.customer, field: "id" },
  { ...QuoteModule.linkable.erpnextQuote.id, primaryKey: "customer_id", alias: "erpnext_quotes" },
  { readOnly: true, isList: true },
)
