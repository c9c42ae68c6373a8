import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { CARD_PAYMENT } from "../helpers/payment-methods"

type Movement = { id: string; amount: number; created_at: Date }

export type Refund = Movement & { status: string | null; idempotency_key: string | null; note: string | null }
export type Payment = { id: string; amount: number; canceled_at: Date | null; captures: Movement[]; refunds: Refund[] }

type Session = {
  id: string
  provider_id: string
  status: string
  amount: number
  currency_code: string
  created_at: Date
  data: Record<string, unknown>
  payment?: Payment | null
}

/** A payment collection whose session is Stripe's, with the cart or order that it pays for. */
export type Checkout = {
  id: string
  status: string
  session: Session
  intentId: string
  cart?: {
    id: string
    email: string | null
    customer_id: string | null
    metadata: Record<string, unknown> | null
  } | null
  order?: { id: string; status: string; display_id: number; custom_display_id: string | null } | null
}

const FIELDS = [
  ...["id", "status", "payment_sessions.*"],
  ...["*", "captures.*", "refunds.*"].map((field) => `payment_sessions.payment.${field}`),
  ...["id", "email", "customer_id", "metadata"].map((field) => `cart.${field}`),
  ...["id", "status", "display_id", "custom_display_id"].map((field) => `order.${field}`),
]

export async function readCheckout(container: MedusaContainer, collectionId: string): Promise<Checkout | null> {
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity: "payment_collection", fields: FIELDS, filters: { id: collectionId } })
  const [collection] = data as (Checkout & { payment_sessions: Session[] })[]
  // A session without an intent was cut short before any shopper could pay with it.
  const session = collection?.payment_sessions.findLast(
    ({ provider_id, data }) => provider_id === CARD_PAYMENT && data.client_secret,
  )
  return session ? { ...collection, session, intentId: String(session.data.id) } : null
}

/** The payment collections of a cart or an order that have a session at Stripe. */
export async function findCardCollections(
  container: MedusaContainer,
  entity: "cart" | "order",
  id: string,
): Promise<string[]> {
  type Collection = { id: string; payment_sessions: { provider_id: string }[] } | null
  const field = entity === "cart" ? "payment_collection" : "payment_collections"
  const { data } = await container
    .resolve(ContainerRegistrationKeys.QUERY)
    .graph({ entity, fields: [`${field}.id`, `${field}.payment_sessions.provider_id`], filters: { id } })
  return (data as Record<string, Collection | Collection[]>[])
    .flatMap((row) => row[field])
    .flatMap((collection) =>
      collection?.payment_sessions.some(({ provider_id }) => provider_id === CARD_PAYMENT) ? collection.id : [],
    )
}

export const orderNumberOf = (order: NonNullable<Checkout["order"]>): string =>
  `#${order.custom_display_id ?? order.display_id}`
