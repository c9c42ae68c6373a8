import type { Cart } from "../data/cart"
import type { PaymentStep } from "./types"

/** What the card's bank checks. Stripe refuses an empty text, so those are left out. */
export function billingOf({ email, billing_address, shipping_address }: Cart): PaymentStep["billing"] {
  const address = billing_address?.address_1 ? billing_address : shipping_address
  return {
    email: email || undefined,
    name: [address?.first_name, address?.last_name].filter(Boolean).join(" ") || undefined,
    address: {
      line1: address?.address_1 || undefined,
      line2: address?.address_2 || undefined,
      city: address?.city || undefined,
      // Medusa's "us-ca" is Stripe's "CA".
      state: address?.province?.replace(/^[a-z]{2}-(\w{1,3})$/i, (_, code: string) => code.toUpperCase()) || undefined,
      postal_code: address?.postal_code || undefined,
      country: address?.country_code?.toUpperCase(),
    },
  }
}
