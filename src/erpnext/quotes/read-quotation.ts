import { z } from "@medusajs/framework/zod"
import type { ErpnextClient } from "../client/client"
import { amount, check, named, text } from "../client/fields"
import { currentOf, dropLatecomers, findVersions, type Marked } from "../orders/once"

const item = z.object({
  item_code: text,
  item_name: z.string(),
  qty: amount,
  stock_qty: amount,
  conversion_factor: amount,
  amount,
  item_tax_rate: text,
  is_alternative: check,
})

const charge = z.object({
  charge_type: z.string(),
  account_head: z.string(),
  description: text,
  rate: amount,
  tax_amount: amount,
  tax_amount_after_discount_amount: amount,
  included_in_print_rate: check,
})

const quotation = named.extend({
  docstatus: z.number(),
  status: z.string(),
  workflow_state: text,
  quotation_to: z.string(),
  party_name: z.string(),
  currency: z.string(),
  valid_till: text,
  terms: text,
  total: amount,
  discount_amount: amount,
  apply_discount_on: text,
  grand_total: amount,
  rounded_total: amount,
  medusa_export_key: text,
  medusa_customer_answer: text,
  items: z.array(item),
  taxes: z.array(charge).default([]),
})

export type Quotation = z.output<typeof quotation>

export const quotationsOf = (id: string): Marked => ({ doctype: "Quotation", field: "medusa_quotation_id", id })

/** The quote's Quotation, or its latest amendment. */
export async function readQuotation(client: ErpnextClient, quoteId: string): Promise<Quotation | null> {
  const current = currentOf(
    await dropLatecomers(client, "Quotation", await findVersions(client, quotationsOf(quoteId))),
  )
  return current && client.get("Quotation", current.name, quotation)
}
