import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { isStripe } from "../../../helpers/payment-methods"
import type { ErpnextSettings } from "../../../modules/erpnext/settings"
import { stripeOf } from "../../../payments/resolve"
import type { Connector } from "../../resolve"
import { listNotice } from "../list-notice"
import { formatMoney } from "../plan/money"
import type { ShopPayment } from "../read-order"
import { type Movement, readAtStripe } from "./stripe-charges"
import { withFee } from "./stripe-fee"

export type { Movement }

type Doc = Record<string, unknown>
type Payment = Pick<ShopPayment, "id" | "provider_id">

const cardPayment = z.object({
  currency_code: z.string(),
  data: z.object({ id: z.string().optional() }).nullish(),
  payment_collection: z.object({
    order: z.object({ id: z.string(), display_id: z.number(), custom_display_id: z.string().nullish() }),
  }),
})
const FIELDS = ["currency_code", "data",
  ...["id", "display_id", "custom_display_id"].map((field) => `payment_collection.order.${field}`),
]

/** The bank or cash account of a payment's method. Null leaves it to the company's default. */
export function accountFor(settings: ErpnextSettings, payment: Pick<Payment, "provider_id">): string | null {
  return settings.payment_methods[payment.provider_id]?.account ?? settings.payment_account
}

/** A fee that waiting or a setting cannot bring is listed, and the entry is booked without it. */
async function withStripe(connector: Connector, entry: Doc, { id }: Payment, movement: Movement): Promise<Doc> {
  const { container } = connector
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const rows = await query.graph({ entity: "payment", fields: FIELDS, filters: { id } })
  const { currency_code, data, payment_collection } = cardPayment.parse(rows.data[0])
  const stripe = stripeOf(container)
  const found = stripe && data?.id ? await readAtStripe(container, stripe, data.id, movement) : null
  const referenced = { ...entry, reference_no: found?.reference ?? data?.id ?? entry.reference_no }
  const booked = found && (await withFee(connector, referenced, found.settled, currency_code))
  if (booked) return booked

  const unread = stripe
    ? "Stripe does not know it under the shop's key"
    : "the shop has no Stripe key of its own to ask with"
  const reason = found
    ? `the fee of ${formatMoney(found.settled.fee, found.settled.currency)} leaves nothing of it`
    : unread
  await listNotice(container, payment_collection.order, {
    id: `fee ${movement.id}`,
    severity: "warning",
    error: `The ${movement.kind === "capture" ? "payment" : "refund"} ${referenced.reference_no} is booked without Stripe's fee, because ${reason}.`,
    advice: "Book the fee that Stripe's dashboard shows, if any, as a Journal Entry in ERPNext. Then dismiss this.",
  })
  return referenced
}

/** A balanced Payment Entry, with what its method adds. */
export async function withMethod(connector: Connector, entry: Doc, payment: Payment, movement: Movement): Promise<Doc> {
  const { payment_methods, stripe_details } = connector.settings
  const mode_of_payment = payment_methods[payment.provider_id]?.mode_of_payment
  const own = { ...entry, ...(mode_of_payment && { mode_of_payment }) }
  return stripe_details && isStripe(payment.provider_id) ? withStripe(connector, own, payment, movement) : own
}
