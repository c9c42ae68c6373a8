import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MathBN, Modules } from "@medusajs/framework/utils"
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
  return_received_total: decimal,
  return_dismissed_total: decimal,
  title: z.string(),
  variant_title: text,
  variant_sku: text,
  quantity: decimal,
  requires_shipping: z.boolean(),
  detail: z.object({
    fulfilled_quantity: decimal,
    shipped_quantity: decimal,
    return_requested_quantity: decimal,
    return_received_quantity: decimal,
    /** Those that came back damaged. */
    return_dismissed_quantity: decimal,
  }),
  variant: z
    .object({ id, sku: text, product: z.object({ shipping_profile: z.object({ id }).nullish() }).nullish() })
    .nullish(),
})

/** Medusa takes returned units off a line's totals. A Sales Order is for all that was sold, so they are put back. */
const wholeItem = item.transform(({ return_received_total, return_dismissed_total, ...line }) => {
  const returned_total = MathBN.add(return_received_total, return_dismissed_total).toNumber()
  const total = MathBN.add(line.total, returned_total).toNumber()
  const original_total = returned_total
    ? line.total
      ? (line.original_total * total) / line.total
      : total
    : line.original_total
  return { ...line, total, original_total, returned_total }
})

const action = z.object({
  action: z.string(),
  reference_id: text,
  details: z.object({ reference_id: text, quantity: decimal }).nullish(),
})
const change = z.object({ id, change_type: text, created_by: text, confirmed_at: instant, actions: listOf(action) })

const payment = z.object({
  id,
  data: z.object({ id: z.unknown().optional() }).nullish(),
  amount: decimal,
  provider_id: z.string(),
  canceled_at: z.unknown().optional(),
  captures: listOf(movement),
  refunds: listOf(movement.extend({ status: z.string().nullish(), idempotency_key: text })),
})

const fulfillment = z.object({
  id,
  shipped_at: instant.nullish(),
  delivered_at: instant.nullish(),
  canceled_at: z.unknown().optional(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
  items: listOf(z.object({ line_item_id: id, quantity: decimal })),
  labels: listOf(z.object({ tracking_number: text })),
})

const shopOrder = z.object({
  id,
  display_id: z.number(),
  custom_display_id: text,
  metadata: z.record(z.string(), z.unknown()).nullish(),
  canceled_at: instant.nullish(),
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
  items: listOf(wholeItem),
  shipping_methods: listOf(sold.extend({ name: z.string(), shipping_option_id: text })),
  payment_collections: listOf(z.object({ id, status: z.string(), amount: decimal, payments: listOf(payment) })),
  fulfillments: listOf(fulfillment),
  /** The confirmed ones, oldest first. */
  changes: listOf(change),
})

export type ShopOrder = z.output<typeof shopOrder>
export type ShopItem = ShopOrder["items"][number]
export type ShopPayment = z.output<typeof payment>

const FIELDS = [
  ...["id", "display_id", "status", "email", "currency_code", "created_at", "total", "credit_line_total"],
  ...["version", "custom_display_id", "metadata", "canceled_at"],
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

export async function readOrders(container: MedusaContainer, ids: string[]): Promise<ShopOrder[]> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const read_at = new Date()
  const { data } = await query.graph({ entity: "order", fields: FIELDS, filters: { id: ids } })
  const changes = await container
    .resolve(Modules.ORDER)
    .listOrderChanges({ order_id: ids, status: ["confirmed"] }, { relations: ["actions"], order: { version: "ASC" } })
  // A change that was confirmed between the two reads is left for the next time.
  const changesOf = ({ id, version }: { id: string; version: number }): typeof changes =>
    changes.filter((each) => each.order_id === id && each.version <= version)
  return data.map((order) => shopOrder.parse({ ...order, changes: changesOf(order), read_at }))
}

export async function readOrder(container: MedusaContainer, orderId: string): Promise<ShopOrder | null> {
  return (await readOrders(container, [orderId]))[0] ?? null
}

/** The variant's present SKU follows a rename in ERPNext; the line's own copy outlives the variant. */
export const itemCodeOf = (line: ShopItem): string | null => line.variant?.sku ?? line.variant_sku

export const paymentsOf = (order: ShopOrder): ShopPayment[] =>
  order.payment_collections.flatMap((each) => each.payments)

export const isManual = ({ provider_id }: ShopPayment): boolean => provider_id.startsWith("pp_system")

/** A card's pending refund may still fail, or be finished under another id. */
export const refundsOf = (payment: ShopPayment): ShopPayment["refunds"] =>
  payment.refunds.filter(({ status }) => status !== "failed" && (isManual(payment) || status !== "pending"))

/** A return, and the credit line that Medusa books for a refund, lower `total` but not what was sold. */
export const soldTotal = ({ total, credit_line_total, items }: ShopOrder): number =>
  MathBN.sum(total, credit_line_total, ...items.map((line) => line.returned_total)).toNumber()
