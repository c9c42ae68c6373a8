import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MathBN } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { ADDRESS_FIELDS } from "../../modules/quote/types"
import { decimal, instant, listOf } from "../../orders/fields"
import { text } from "../client/fields"

export const postalAddress = z
  .object(Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, text])))
  .nullable()
  .default(null)

export const account = z.object({
  id: z.string(),
  email: text,
  first_name: text,
  last_name: text,
  company_name: text,
  has_account: z.boolean().default(false),
  phone: text,
})
export const taxLines = listOf(z.object({ rate: decimal, provider_id: text }))

const id = z.string()
const sold = z.object({ id, total: decimal, original_total: decimal, tax_lines: taxLines })
const movement = z.object({ id, amount: decimal, created_by: text, created_at: instant })

const item = sold.extend({
  title: z.string(),
  variant_title: text,
  variant_sku: text,
  quantity: decimal,
  requires_shipping: z.boolean(),
  detail: z.object({ fulfilled_quantity: decimal, shipped_quantity: decimal }),
  variant: z
    .object({ id, sku: text, product: z.object({ shipping_profile: z.object({ id }).nullish() }).nullish() })
    .nullish(),
})

const payment = z.object({
  id,
  amount: decimal,
  provider_id: z.string(),
  canceled_at: z.unknown().optional(),
  captures: listOf(movement),
  refunds: listOf(movement.extend({ status: z.string().nullish() })),
})

const fulfillment = z.object({
  id,
  shipped_at: z.unknown().optional(),
  canceled_at: z.unknown().optional(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
  items: listOf(z.object({ line_item_id: id, quantity: decimal })),
  labels: listOf(z.object({ tracking_number: text })),
})

const shopOrder = z.object({
  id,
  display_id: z.number(),
  status: z.string(),
  email: text,
  currency_code: z.string(),
  created_at: instant,
  read_at: instant,
  total: decimal,
  credit_line_total: decimal,
  customer: account.nullable().default(null),
  shipping_address: postalAddress,
  billing_address: postalAddress,
  items: listOf(item),
  shipping_methods: listOf(sold.extend({ name: z.string(), shipping_option_id: text })),
  payment_collections: listOf(z.object({ id, status: z.string(), amount: decimal, payments: listOf(payment) })),
  fulfillments: listOf(fulfillment),
})

export type ShopOrder = z.output<typeof shopOrder>
export type ShopItem = ShopOrder["items"][number]
export type ShopPayment = z.output<typeof payment>

const FIELDS = [
  ...["id", "display_id", "status", "email", "currency_code", "created_at", "total", "credit_line_total"],
  ...["customer.*", "shipping_address.*", "billing_address.*", "fulfillments.*", "fulfillments.items.*"],
  "fulfillments.labels.tracking_number",
  ...[
    "items.*",
    "items.detail.*",
    "items.tax_lines.*",
    "items.variant.sku",
    "items.variant.product.shipping_profile.id",
  ],
  ...["shipping_methods.*", "shipping_methods.tax_lines.*", "payment_collections.*", "payment_collections.payments.*"],
  ...["payment_collections.payments.captures.*", "payment_collections.payments.refunds.*"],
]

export async function readOrder(container: MedusaContainer, orderId: string): Promise<ShopOrder | null> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const read_at = new Date()
  const { data } = await query.graph({ entity: "order", fields: FIELDS, filters: { id: orderId } })
  return data.length ? shopOrder.parse({ ...data[0], read_at }) : null
}

/** The variant's present SKU follows a rename in ERPNext; the line's own copy outlives the variant. */
export const itemCodeOf = (line: ShopItem): string | null => line.variant?.sku ?? line.variant_sku

export const paymentsOf = (order: ShopOrder): ShopPayment[] =>
  order.payment_collections.flatMap((each) => each.payments)

export const isManual = ({ provider_id }: ShopPayment): boolean => provider_id.startsWith("pp_system")

/** Medusa books a refund as a credit line, which lowers `total` but not what was sold. */
export const soldTotal = (order: ShopOrder): number => MathBN.add(order.total, order.credit_line_total).toNumber()
