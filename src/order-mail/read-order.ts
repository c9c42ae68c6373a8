import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import type { PrintableAddress } from "../helpers/address/lines"
import { orderPath, type OrderStatus } from "../helpers/order-status"
import { TOTAL_FIELDS, type Totalled } from "../helpers/total-rows"
import { mailLinks } from "../mail/links"
import { readOrderStatus } from "../orders/read-order-status"
import { type PaymentInstructions, readPaymentInstructions } from "../payments/instructions"

export type MailedLine = {
  id: string
  title: string
  product_title?: string | null
  variant_title?: string | null
  thumbnail?: string | null
  quantity: number
  unit_price: number
}

type MailedReturn = {
  id: string
  created_by: string | null
  no_notification: boolean | null
  claim_id: string | null
  exchange_id: string | null
  items: { item_id: string; note: string | null }[]
}

type Details = Omit<Totalled, "items"> & {
  email: string | null
  no_notification: boolean | null
  metadata?: Record<string, unknown> | null
  items: MailedLine[]
  shipping_address: PrintableAddress | null
  billing_address: PrintableAddress | null
  shipping_methods: { name: string }[]
  fulfillments: ({ id: string; metadata: Record<string, unknown> | null } | null)[]
  payment_collections: ({ payments: { refunds: { id: string; status: string }[] }[] } | null)[]
}

/** All that an order's mails are written from. */
export type MailedOrder = Details & {
  status: OrderStatus
  returns: MailedReturn[]
  instructions: PaymentInstructions | null
  url: string
  adminUrl: string
}

const FIELDS = [
  ...["email", "metadata", "no_notification", "currency_code", ...TOTAL_FIELDS, "items.*", "shipping_methods.*"],
  ...["shipping_address.*", "billing_address.*", "fulfillments.id", "fulfillments.metadata"],
  ...["payment_collections.payments.refunds.id", "payment_collections.payments.refunds.status"],
]
const RETURN_FIELDS = ["id", "created_by", "no_notification", "claim_id", "exchange_id", "items.*"]

/** Null for a draft, and for an order that is gone. */
export async function readMailedOrder(container: MedusaContainer, id: string): Promise<MailedOrder | null> {
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const status = await readOrderStatus(container, id)
  const { data } = await query.graph({ entity: "order", fields: FIELDS, filters: { id } })
  if (!status || !data.length) return null
  const returns = status.returns.length
    ? (await query.graph({ entity: "return", fields: RETURN_FIELDS, filters: { order_id: id } })).data
    : []
  const { storefrontUrl, adminUrl } = mailLinks(container)
  return {
    ...(data[0] as Details),
    status,
    returns: returns as MailedReturn[],
    instructions: await readPaymentInstructions(container, id),
    url: storefrontUrl + orderPath(id),
    adminUrl: `${adminUrl}/orders/${id}`,
  }
}
