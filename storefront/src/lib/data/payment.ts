import type { PaymentMethod } from "@helpers/payment-methods"
import { cache } from "react"
import { asCustomer } from "../session"

export const listPaymentMethods = cache(async (cartId: string): Promise<PaymentMethod[]> => {
  const path = `/store/checkout/payment-methods/${cartId}`
  return (await asCustomer<{ payment_methods: PaymentMethod[] }>(path)).payment_methods
})
