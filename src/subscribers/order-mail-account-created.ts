import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { askToVerifyEmail } from "../workflows/accounts/email-verification"

/** Opt-in, because Medusa's own registration sends nothing. */
export default async function verifyNewAccount({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  await askToVerifyEmail(container, event.data.id)
}

export const config: SubscriberConfig = { event: "customer.created" }
