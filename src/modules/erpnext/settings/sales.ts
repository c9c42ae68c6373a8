import { z } from "@medusajs/framework/zod"
import { fieldRules } from "./field-rules"
import { choice, name } from "./fields"

export const SERIES = [
  "customer",
  "sales_order",
  "sales_invoice",
  "credit_note",
  "delivery_note",
  "delivery_return",
] as const

export type Series = (typeof SERIES)[number]

export const salesSettings = {
  company: choice,
  /** For a rate that the site has no account of its own for. */
  tax_account: choice,
  /** The merchant's choice of account, by rate in percent. */
  tax_accounts: z.record(z.string().regex(/^(0|[1-9]\d{0,2})(\.\d{0,5}[1-9])?$/), name).default({}),
  /** Whether the rates of Item Tax Templates become tax rules. A migration turns it off for earlier shops. */
  item_taxes: z.boolean().default(true),
  /** For new Customers. Default: the site's own. */
  customer_group: choice,
  territory: choice,
  cost_center: choice,
  naming_series: z.partialRecord(z.enum(SERIES), name).default({}),
  /** The shopper's order number, delivery method and note. A migration turns it off for earlier shops. */
  order_details: z.boolean().default(true),
  customer_fields: fieldRules,
  sales_order_fields: fieldRules,
  /** Where captured payments go. Default: the company's bank account. */
  payment_account: choice,
  /** By the id of a payment provider. An empty account falls back to `payment_account`. */
  payment_methods: z.record(name, z.strictObject({ account: choice, mode_of_payment: choice })).default({}),
  /** Stripe's reference and fee. A migration turns it off for earlier shops. */
  stripe_details: z.boolean().default(true),
  fee_account: choice,
  /** The state of a Quotation workflow in which the customer gets the offer. */
  quote_ready_state: name.default("Ready for Customer Review"),
}
