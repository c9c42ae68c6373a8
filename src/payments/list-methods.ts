import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { CARD_PAYMENT, MANUAL_PAYMENT, type PaymentMethod } from "../helpers/payment-methods"
import type { PaymentSettings } from "../modules/payments/service"
import { captureMethodOf } from "../modules/payments/types"
import { amountRefusal, toStripeAmount } from "../providers/stripe/amounts"
import { findStripeOptions, type StripeOptions } from "../providers/stripe/options"
import { DEFAULT_MANUAL_NAME } from "./instructions"
import { paymentsOf } from "./resolve"

type Cart = { total: unknown; currency_code: string; region?: { payment_providers?: ({ id: string } | null)[] } | null }

function cardMethod(
  { total, currency_code: currency }: Cart,
  stripe: StripeOptions,
  { capture }: PaymentSettings,
): PaymentMethod {
  const description = capture === "on_shipping" ? "The amount is held now, and taken when your order is sent." : ""
  const method = { id: CARD_PAYMENT, name: "Card or wallet", description }
  const refusal = amountRefusal(Number(total), currency)
  if (refusal) return { ...method, refusal }
  const card = {
    publishable_key: stripe.publishableKey,
    js_url: stripe.jsUrl ?? null,
    amount: toStripeAmount(Number(total), currency),
    currency,
    capture_method: captureMethodOf(capture),
  }
  return { ...method, card }
}

function manualMethod({ manual_name, manual_instructions }: PaymentSettings): PaymentMethod {
  const description = manual_instructions
    ? `${manual_instructions}\n\nUse your order number as the reference. You get it when you place the order.`
    : "Nothing is charged now. The shop arranges payment with you after you order."
  return { id: MANUAL_PAYMENT, name: manual_name || DEFAULT_MANUAL_NAME, description }
}

/** The ways to pay in the cart's region. Other providers need their own fields at checkout, so they are left out. */
export async function listPaymentMethods(container: MedusaContainer, cartId: string): Promise<PaymentMethod[]> {
  const fields = ["total", "currency_code", "region.payment_providers.id"]
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "cart", fields, filters: { id: cartId } }, { throwIfKeyNotFound: true })
  const [cart] = data as Cart[]
  const [settings, stripe] = [await paymentsOf(container).getSettings(), findStripeOptions(container)]
  return [...(stripe ? [cardMethod(cart, stripe, settings)] : []), manualMethod(settings)].filter(({ id }) =>
    cart.region?.payment_providers?.some((provider) => provider?.id === id),
  )
}
