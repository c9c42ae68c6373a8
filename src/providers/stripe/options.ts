import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { httpUrl, origin } from "../../helpers/option-fields"
import { findProvider } from "../find-provider-options"

const key = (pattern: RegExp, message: string): z.ZodString => z.string(message).trim().regex(pattern, message)

export const secretKey = key(/^[sr]k_[!-~]+$/, "must be Stripe's secret key, which starts with sk_")
// Shoppers get this one, so a secret key must never pass for it.
export const publishableKey = key(/^pk_[!-~]+$/, "must be Stripe's publishable key, which starts with pk_")
export const webhookSecret = key(/^whsec_[!-~]+$/, "must be the webhook's signing secret, which starts with whsec_")

export const stripeOptionsSchema = z.object({
  apiKey: secretKey,
  publishableKey,
  webhookSecret,
  /** These two are for a simulator. */
  apiUrl: origin.optional(),
  jsUrl: httpUrl.optional(),
})

export type StripeOptions = z.output<typeof stripeOptionsSchema>

export const isLive = (key: string): boolean => key.includes("k_live_")

/** None while Stripe is off, and in a project that uses Medusa's provider directly, under the same id. */
export function findStripeOptions(container: MedusaContainer): StripeOptions | undefined {
  const config = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE)
  const provider = findProvider<StripeOptions>(config, Modules.PAYMENT, "stripe")
  return String(provider?.resolve).endsWith("/providers/stripe") ? provider?.options : undefined
}
