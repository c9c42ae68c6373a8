import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { decimal, instant, listOf } from "./fields"

const id = z.string()
const text = z.string().nullable().default(null)
const moment = instant.nullable().default(null)

const line = z.object({
  id,
  title: z.string(),
  product_title: text,
  variant_title: text,
  quantity: decimal,
  requires_shipping: z.boolean(),
  return_requested_total: decimal,
  detail: z.object({
    shipped_quantity: decimal,
    delivered_quantity: decimal,
    return_requested_quantity: decimal,
    return_received_quantity: decimal,
    return_dismissed_quantity: decimal,
  }),
  variant: z
    .object({ inventory_items: listOf(z.object({ inventory_item_id: id, required_quantity: decimal })) })
    .nullish(),
})

const payment = z.object({
  amount: decimal,
  provider_id: id,
  canceled_at: moment,
  captures: listOf(z.object({ amount: decimal })),
  refunds: listOf(z.object({ id, amount: decimal, status: text, created_at: instant })),
})

const fulfillment = z.object({
  id,
  requires_shipping: z.boolean(),
  location_id: id,
  shipping_option_id: text,
  created_at: instant,
  shipped_at: moment,
  delivered_at: moment,
  canceled_at: moment,
  items: listOf(z.object({ line_item_id: text, inventory_item_id: text, quantity: decimal })),
  labels: listOf(z.object({ tracking_number: text, tracking_url: text })),
})

const placedOrder = z.object({
  id,
  display_id: z.number(),
  custom_display_id: text,
  status: z.string(),
  currency_code: z.string(),
  created_at: instant,
  canceled_at: moment,
  total: decimal,
  items: listOf(line),
  shipping_methods: listOf(z.object({ shipping_option_id: text })),
  fulfillments: listOf(fulfillment),
  payment_collections: listOf(
    z.object({
      payments: listOf(payment),
      payment_sessions: listOf(z.object({ status: z.string(), amount: decimal })),
    }),
  ),
})

export type PlacedOrder = z.output<typeof placedOrder>
export type PlacedLine = PlacedOrder["items"][number]

const FIELDS = [
  ...["id", "display_id", "custom_display_id", "status", "currency_code", "created_at", "canceled_at", "total"],
  ...["items.*", "items.detail.*", "shipping_methods.*"],
  ...["items.variant.inventory_items.inventory_item_id", "items.variant.inventory_items.required_quantity"],
  ...["fulfillments.*", "fulfillments.items.*", "fulfillments.labels.*"],
  ...["payment_collections.payment_sessions.status", "payment_collections.payment_sessions.amount"],
  ...["*", "captures.*", "refunds.*"].map((field) => `payment_collections.payments.${field}`),
]

/** Null for a draft too, which the shopper has not placed. */
export async function readPlacedOrder(container: MedusaContainer, orderId: string): Promise<PlacedOrder | null> {
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "order", fields: FIELDS, filters: { id: orderId, is_draft_order: false } })
  return data.length ? placedOrder.parse(data[0]) : null
}
