import { z } from "@medusajs/framework/zod"
import { allOrNone, httpUrl, origin } from "../helpers/option-fields"
import { isLive, publishableKey, secretKey, type StripeOptions, webhookSecret } from "../providers/stripe/options"

export const stripeSettings = z
  .object({
    STRIPE_SECRET_KEY: secretKey.optional(),
    STRIPE_PUBLISHABLE_KEY: publishableKey.optional(),
    STRIPE_WEBHOOK_SECRET: webhookSecret.optional(),
    STRIPE_API_URL: origin.optional(),
    STRIPE_JS_URL: httpUrl.optional(),
  })
  .superRefine(allOrNone("STRIPE_SECRET_KEY", "STRIPE_PUBLISHABLE_KEY", "STRIPE_WEBHOOK_SECRET"))
  .refine(
    ({ STRIPE_SECRET_KEY: secret, STRIPE_PUBLISHABLE_KEY: open }) =>
      !secret || !open || isLive(secret) === isLive(open),
    {
      path: ["STRIPE_PUBLISHABLE_KEY"],
      message: "and STRIPE_SECRET_KEY must both be test keys, or both live keys",
    },
  )
  .transform((env): StripeOptions | undefined => {
    const {
      STRIPE_SECRET_KEY: apiKey,
      STRIPE_PUBLISHABLE_KEY: publishableKey,
      STRIPE_WEBHOOK_SECRET: webhookSecret,
    } = env
    if (!apiKey || !publishableKey || !webhookSecret) return undefined
    return { apiKey, publishableKey, webhookSecret, apiUrl: env.STRIPE_API_URL, jsUrl: env.STRIPE_JS_URL }
  })
