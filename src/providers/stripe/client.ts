import Stripe from "stripe"
import type { StripeOptions } from "./options"

/** The version for which Medusa's provider is written. */
const API_VERSION = "2024-04-10" as Stripe.LatestApiVersion

const clients = new WeakMap<StripeOptions, Stripe>()

function addressOf(apiUrl: string): { protocol: "http" | "https"; host: string; port: string } {
  const { protocol, hostname, port } = new URL(apiUrl)
  const isSecure = protocol === "https:"
  return { protocol: isSecure ? "https" : "http", host: hostname, port: port || (isSecure ? "443" : "80") }
}

/** It repeats a failed call twice, under one idempotency key, and gives up before the storefront does. */
export function stripeClient(options: StripeOptions): Stripe {
  const client =
    clients.get(options) ??
    new Stripe(options.apiKey, {
      apiVersion: API_VERSION,
      timeout: 15_000,
      maxNetworkRetries: 2,
      telemetry: false,
      ...(options.apiUrl && addressOf(options.apiUrl)),
    })
  clients.set(options, client)
  return client
}

export function stripeErrorOf(error: unknown): InstanceType<typeof Stripe.errors.StripeError> | undefined {
  return error instanceof Stripe.errors.StripeError ? error : undefined
}

export type Intent = Omit<Stripe.PaymentIntent, "latest_charge"> & { latest_charge: Stripe.Charge | null }

/** Null for one that this key does not know, such as a test payment after the shop has gone live. */
export async function readIntent(stripe: Stripe, id: string): Promise<Intent | null> {
  try {
    return (await stripe.paymentIntents.retrieve(id, { expand: ["latest_charge"] })) as Intent
  } catch (error) {
    if (stripeErrorOf(error)?.code === "resource_missing") return null
    throw error
  }
}

export function listRefunds(stripe: Stripe, payment_intent: string): Promise<Stripe.Refund[]> {
  return stripe.refunds.list({ payment_intent, limit: 100 }).autoPagingToArray({ limit: 1000 })
}

/** The idempotency key, or else the id, of the refund in Medusa that stands for this one. */
export const refundKeyOf = (refund: Stripe.Refund): string => refund.metadata?.medusa_refund ?? refund.id

/** In this version of the API, the part of a hold that was not captured is the payment's first refund. */
export function releaseAmong(
  refunds: Stripe.Refund[],
  { amount, amount_received }: Pick<Intent, "amount" | "amount_received">,
): Stripe.Refund | undefined {
  const first = refunds.at(-1)
  return first?.amount === amount - amount_received && !first.metadata?.medusa_refund ? first : undefined
}

/** The refunds of captured money that have not failed, newest first. */
export async function listRepayments(stripe: Stripe, intent: Intent): Promise<Stripe.Refund[]> {
  const refunds = intent.amount_received ? await listRefunds(stripe, intent.id) : []
  const release = releaseAmong(refunds, intent)
  return refunds.filter((refund) => refund !== release && refund.status !== "failed" && refund.status !== "canceled")
}
