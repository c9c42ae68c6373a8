import { createHash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import type Stripe from "stripe"
import { stripeClient, stripeErrorOf } from "../providers/stripe/client"
import { explainToMerchant } from "../providers/stripe/errors"
import type { StripeOptions } from "../providers/stripe/options"
import type { WebhookState } from "./admin-api"
import { paymentsOf } from "./resolve"

export const WEBHOOK_PATH = "/hooks/payment/stripe_stripe"

const WEBHOOK_DUE_MS = 5 * 60_000
const KEY_TRUSTED_MS = 60 * 60_000

export const digestOf = (secret: string): string => createHash("sha256").update(secret).digest("hex")

export async function readWebhookState(
  container: MedusaContainer,
  { webhookSecret }: StripeOptions,
): Promise<WebhookState> {
  const payments = paymentsOf(container)
  const { webhook_accepted_at: heardAt, refused_secret } = await payments.getSettings()
  if (refused_secret === digestOf(webhookSecret)) return "wrong_secret"
  // A webhook can come a moment before the payment's record is made.
  const span = { $gt: new Date((heardAt?.getTime() ?? 0) + WEBHOOK_DUE_MS), $lt: new Date(Date.now() - WEBHOOK_DUE_MS) }
  const unheard = await payments.listCardPayments({ created_at: span }, { select: ["id"], take: 1 })
  return unheard.length ? "silent" : heardAt ? "working" : "untried"
}

const acceptedAt = new WeakMap<Stripe, number>()

/** What is wrong with the secret key. An outage says nothing about it. */
export async function findKeyProblem(options: StripeOptions): Promise<string | null> {
  const stripe = stripeClient(options)
  if (Date.now() - (acceptedAt.get(stripe) ?? 0) < KEY_TRUSTED_MS) return null
  try {
    await stripe.events.list({ limit: 1 }, { timeout: 3000, maxNetworkRetries: 0 })
    acceptedAt.set(stripe, Date.now())
    return null
  } catch (error) {
    return [401, 403].includes(stripeErrorOf(error)?.statusCode ?? 0) ? explainToMerchant(error) : null
  }
}
