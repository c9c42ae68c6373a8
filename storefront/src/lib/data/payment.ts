import type { HttpTypes } from "@medusajs/types"
import { backend } from "../backend"
import type { Cart } from "./cart"

export type PaymentMethod = { id: string; name: string; description: string }

/** Other providers need their own fields and script at checkout, so they are not offered. */
const METHODS: PaymentMethod[] = [
  {
    id: "pp_system_default",
    name: "Manual payment",
    description: "Nothing is charged now. The shop arranges payment with you after you order.",
  },
]

export async function listPaymentMethods(cart: Cart): Promise<PaymentMethod[]> {
  const { payment_providers } = await backend<HttpTypes.StorePaymentProviderListResponse>("/store/payment-providers", {
    query: { region_id: cart.region_id, limit: 100 },
  })
  return METHODS.filter((method) => payment_providers.some(({ id }) => id === method.id))
}

/** Medusa drops a payment session when the cart's total changes. */
export function chosenPaymentMethod(cart: Cart): PaymentMethod | undefined {
  const sessions = cart.payment_collection?.payment_sessions ?? []
  const usable = sessions.filter(({ status }) => status === "pending" || status === "authorized")
  return METHODS.find(({ id }) => usable.some(({ provider_id }) => provider_id === id))
}
