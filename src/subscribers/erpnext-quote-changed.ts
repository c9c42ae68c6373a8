import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { inBackground } from "../erpnext/in-background"
import { syncQuoteWithErpnextWorkflow } from "../workflows/quote/sync-quote"

export default async function sendQuote({ event, container }: SubscriberArgs<{ id: string }>): Promise<void> {
  const work = syncQuoteWithErpnextWorkflow(container).run({ input: { id: event.data.id } })
  inBackground(container, "Sending a quote", work)
}

export const config: SubscriberConfig = { event: "quote.changed" }
