import { ContainerRegistrationKeys, MedusaError, Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { text } from "../../../erpnext/client/fields"
import { taxRateOf } from "../../../erpnext/orders/plan/lines"
import { postalAddress, taxLines } from "../../../erpnext/orders/read-order"
import { decimal, listOf } from "../../../orders/fields"
import { isComplete } from "../../../erpnext/parties/ensure-details"
import { erpnextOf } from "../../../erpnext/resolve"
import { requireCurrentUnits } from "../../../erpnext/stock/sales-units"
import type { QuoteRequest } from "../../../modules/quote/types"

export type RequestQuoteInput = { cart_id: string; customer_id: string; note?: string }
export type NewQuote = { customer_id: string; email: string | null; currency_code: string; request: QuoteRequest }

const line = z.object({
  variant_id: text,
  variant_sku: text,
  title: z.string(),
  variant_title: text,
  thumbnail: text,
  quantity: decimal,
  unit_price: decimal,
  is_tax_inclusive: z.boolean(),
  tax_lines: taxLines,
})

const cartShape = z.object({
  currency_code: z.string(),
  region_id: text,
  sales_channel_id: text,
  shipping_address: postalAddress,
  billing_address: postalAddress,
  items: listOf(line),
})

const FIELDS = ["*", "shipping_address.*", "billing_address.*", "items.*", "items.tax_lines.*"]
const refusal = (message: string): MedusaError => new MedusaError(MedusaError.Types.NOT_ALLOWED, message)

export const readQuoteRequestStep = createStep(
  "read-quote-request",
  async (input: RequestQuoteInput, { container }) => {
    const { cart_id, customer_id } = input
    if (!(await erpnextOf(container).getConnectedAt())) throw refusal("This shop does not give quotes.")
    const query = container.resolve(ContainerRegistrationKeys.QUERY)
    const [stored] = (await query.graph({ entity: "cart", fields: FIELDS, filters: { id: cart_id } })).data
    if (stored?.customer_id !== customer_id || stored.completed_at) {
      throw new MedusaError(MedusaError.Types.NOT_FOUND, "There is no such open cart in your account.")
    }
    const { currency_code, items, ...cart } = cartShape.parse(stored)
    if (!items.length) throw refusal("Add something to your cart before you request a quote.")
    await requireCurrentUnits(container, stored.items)

    const customer = await container
      .resolve(Modules.CUSTOMER)
      .retrieveCustomer(customer_id, { relations: ["addresses"] })
    // The cart's taxes are those of its country, so a saved address elsewhere is no use.
    const saved = customer.addresses
      .filter(({ country_code }) =>
        [country_code, undefined].includes(cart.shipping_address?.country_code ?? undefined),
      )
      .sort((a, b) => Number(b.is_default_shipping) - Number(a.is_default_shipping))
    const request: QuoteRequest = {
      ...cart,
      cart_id,
      country_code: cart.shipping_address?.country_code ?? null,
      note: input.note || null,
      shipping_address: [cart.shipping_address, postalAddress.parse(saved[0])].find(isComplete) ?? null,
      billing_address: [cart.billing_address].find(isComplete) ?? null,
      is_tax_inclusive: items.some((item) => item.is_tax_inclusive),
      lines: items.map(({ variant_sku, tax_lines, is_tax_inclusive: _, ...item }) => ({
        ...item,
        sku: variant_sku,
        tax_rate: taxRateOf({ tax_lines }),
      })),
    }
    return new StepResponse<NewQuote>({ customer_id, email: customer.email || null, currency_code, request })
  },
)
