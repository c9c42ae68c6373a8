import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { distinct } from "../../../helpers/lists"
import { noteOf } from "../../../helpers/order-note"
import { providerName } from "../../../helpers/payment-methods"
import type { FieldRule, OrderValue } from "../../../modules/erpnext/settings/field-rules"
import { instant, listOf } from "../../../orders/fields"
import { named, text } from "../../client/fields"
import { siteDay } from "../../client/site-time"
import type { Connector } from "../../resolve"
import { numberOf } from "../list-notice"

const metadata = z.record(z.string(), z.unknown()).nullish()
const address = z.object({ company: text, phone: text, country_code: text }).nullish()
const paidWith = listOf(z.object({ provider_id: z.string() }))

const valuedOrder = z.object({
  ...{ id: z.string(), display_id: z.number(), custom_display_id: text, created_at: instant, email: text, metadata },
  ...{ shipping_address: address, billing_address: address, sales_channel: named.nullish(), region: named.nullish() },
  customer: z.object({ company_name: text, phone: text, metadata }).nullish(),
  shipping_methods: listOf(named.extend({ detail: z.object({ return_id: text }).nullish() })),
  promotions: listOf(z.object({ code: text })),
  payment_collections: listOf(z.object({ payments: paidWith, payment_sessions: paidWith })),
})

export type ValuedOrder = z.output<typeof valuedOrder>

const FIELDS = [
  ...["id", "display_id", "custom_display_id", "created_at", "email", "metadata", "customer.*", "promotions.code"],
  ...["shipping_address.*", "billing_address.*", "sales_channel.name", "region.name", "shipping_methods.*"],
  ...["payment_collections.payments.provider_id", "payment_collections.payment_sessions.provider_id"],
]

export async function readValuedOrder({ container }: Connector, id: string): Promise<ValuedOrder | null> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const { data } = await query.graph({ entity: "order", fields: FIELDS, filters: { id } })
  return data.length ? valuedOrder.parse(data[0]) : null
}

export const deliveryMethodOf = ({ shipping_methods }: ValuedOrder): string =>
  distinct(shipping_methods.map(({ name, detail }) => (detail?.return_id ? null : name))).join(", ")

const countryOf = (order: ValuedOrder): string | null | undefined =>
  order.shipping_address?.country_code ?? order.billing_address?.country_code

const entryOf = (entries: z.output<typeof metadata>, key: string): unknown =>
  entries && Object.hasOwn(entries, key) ? entries[key] : null

const READERS: Record<OrderValue, (order: ValuedOrder, connector: Connector, key: string) => unknown> = {
  order_number: numberOf,
  order_id: ({ id }) => id,
  order_date: async ({ created_at }, { client }) => siteDay(await client.clock(), new Date(created_at)),
  email: ({ email }) => email,
  phone: (order) => order.shipping_address?.phone ?? order.billing_address?.phone ?? order.customer?.phone,
  company: (order) => order.billing_address?.company ?? order.shipping_address?.company ?? order.customer?.company_name,
  // ERPNext's own name, so that it fits a link to a Country, or to a Territory that is named after one.
  async country(order, { client }) {
    const code = countryOf(order)
    return code && (await client.list("Country", named, { filters: [["code", "=", code]] }))[0]?.name
  },
  country_code: (order) => countryOf(order)?.toUpperCase(),
  note: noteOf,
  delivery_method: deliveryMethodOf,
  payment_method({ payment_collections }) {
    const used = payment_collections.flatMap((one) => (one.payments.length ? one.payments : one.payment_sessions))
    return distinct(used.map(({ provider_id }) => providerName(provider_id))).join(", ")
  },
  promotion_codes: ({ promotions }) => distinct(promotions.map(({ code }) => code)).join(", "),
  sales_channel: ({ sales_channel }) => sales_channel?.name,
  region: ({ region }) => region?.name,
  metadata: (order, _, key) => entryOf(order.metadata, key),
  customer_metadata: (order, _, key) => entryOf(order.customer?.metadata, key),
}

export async function orderValue(
  connector: Connector,
  order: ValuedOrder,
  { from, key = "" }: FieldRule,
): Promise<unknown> {
  return from && READERS[from](order, connector, key)
}
