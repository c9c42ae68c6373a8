import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { MANUAL_PAYMENT } from "../helpers/payment-methods"
import { paymentsOf } from "./resolve"

export type PaymentInstructions = {
  name: string
  /** The merchant's own text, with line breaks. Empty if they have written none. */
  instructions: string
  /** What the shopper quotes with a transfer: the order's number. */
  reference: string
}

type Order = {
  display_id: number
  custom_display_id?: string | null
  payment_collections?: ({ payment_sessions?: { provider_id: string }[] } | null)[]
}

export const DEFAULT_MANUAL_NAME = "Manual payment"

/** Null for an order that was not placed with manual payment. It does not say whether the order is paid. */
export async function readPaymentInstructions(
  container: MedusaContainer,
  orderId: string,
): Promise<PaymentInstructions | null> {
  const { data } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "order",
    fields: ["display_id", "custom_display_id", "payment_collections.payment_sessions.provider_id"],
    filters: { id: orderId },
  })
  const [order] = data as Order[]
  const sessions = order?.payment_collections?.flatMap((collection) => collection?.payment_sessions ?? [])
  if (!sessions?.some(({ provider_id }) => provider_id === MANUAL_PAYMENT)) return null
  const { manual_name, manual_instructions } = await paymentsOf(container).getSettings()
  return {
    name: manual_name || DEFAULT_MANUAL_NAME,
    instructions: manual_instructions,
    reference: order.custom_display_id ?? String(order.display_id),
  }
}
