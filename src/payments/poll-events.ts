import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../helpers/lists"
import { collectionOfEvent, STRIPE_EVENTS } from "./read-event"
import { paymentsOf, stripeOf } from "./resolve"
import { queueSettling } from "./tasks"

/** Covers a difference between our clock and Stripe's. */
const OVERLAP_SECONDS = 300

/** Catches up on events whose webhook never came. Stripe keeps them for 30 days. */
export async function pollEvents(container: MedusaContainer): Promise<void> {
  const stripe = stripeOf(container)
  if (!stripe) return
  const payments = paymentsOf(container)
  const [{ events_read_at, created_at }, now] = [await payments.getSettings(), new Date()]
  const gte = Math.floor(new Date(events_read_at ?? created_at).getTime() / 1000) - OVERLAP_SECONDS

  const collections: (string | undefined)[] = []
  for await (const event of stripe.events.list({ types: STRIPE_EVENTS, created: { gte }, limit: 100 }))
    collections.push(await collectionOfEvent(container, event))
  await queueSettling(container, distinct(collections))
  await payments.changeSettings({ events_read_at: now })
}
