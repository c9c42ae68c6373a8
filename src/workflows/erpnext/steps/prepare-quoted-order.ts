import type { CreateOrderDTO } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { orderIdOf } from "../../../erpnext/quotes/ids"
import { planQuotedOrder } from "../../../erpnext/quotes/plan-quoted-order"
import type { StoredQuote } from "../../../modules/quote/service"
import type { PostalAddress } from "../../../modules/quote/types"

type PrepareInput = { quote: StoredQuote; shipping_address?: PostalAddress }

const taxLines = (rate: number): { code: string; rate: number; description: string }[] =>
  rate ? [{ code: "quote", rate, description: "Tax as quoted" }] : []

/** Medusa's own order workflow is not used: it would replace the quoted taxes and discounts with the shop's. */
export const prepareQuotedOrderStep = createStep("prepare-quoted-order", async (input: PrepareInput, { container }) => {
  const { id, display_id, customer_id, email, request, offer } = input.quote
  if (!offer) throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, `Quote ${id} has no offer.`)
  const { lines, charges, total } = planQuotedOrder(offer)
  const { data: variants } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "product_variant",
    fields: ["id", "product.id", "product.handle", "product.shipping_profile.id"],
    filters: { id: lines.flatMap((line) => line.variant_id ?? []) },
  })
  // The quoted freight and taxes are for the requested address, so another one only fills a gap.
  const shipping_address = request.shipping_address ?? input.shipping_address
  if (request.country_code && shipping_address && shipping_address.country_code !== request.country_code) {
    const message = "This quote was made for another country. Request a new one for this address."
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
  }

  const items = lines.map(({ variant_id, sku, title, variant_title, thumbnail, quantity, unit_price, ...line }) => {
    const product = variants.find((variant) => variant.id === variant_id)?.product
    return {
      ...{ title, variant_title, thumbnail, quantity, unit_price, variant_sku: sku, product_title: title },
      ...(product && { variant_id, product_id: product.id, product_handle: product.handle }),
      requires_shipping: Boolean(product?.shipping_profile),
      is_tax_inclusive: offer.is_tax_inclusive,
      is_custom_price: true,
      tax_lines: taxLines(line.tax_rate),
      adjustments: line.discount
        ? [{ amount: line.discount, is_tax_inclusive: true, description: "Discount as quoted" }]
        : [],
    }
  })
  const order = {
    id: orderIdOf(id),
    customer_id,
    email,
    region_id: request.region_id,
    sales_channel_id: request.sales_channel_id,
    currency_code: offer.currency_code,
    shipping_address,
    billing_address: request.billing_address ?? shipping_address,
    metadata: { quote: display_id, ...(request.note && { note: request.note }) },
    items,
    shipping_methods: charges.map(({ title, amount, tax_rate }) => ({
      name: title,
      amount,
      tax_lines: taxLines(tax_rate),
    })),
  }
  return new StepResponse({ orders: [order as CreateOrderDTO], order_id: order.id, total })
})
