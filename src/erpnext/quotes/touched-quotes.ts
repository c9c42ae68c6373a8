import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { text } from "../client/fields"
import { clientOf, quotesOf } from "../resolve"
import { type Hint, queueKeys, TASKS } from "../tasks"

/** Queues the quotes behind these Quotations, which may be amendments or deleted. */
export async function queueTouchedQuotes(container: MedusaContainer, quotations: Hint[]): Promise<void> {
  const [client, names] = [await clientOf(container), quotations.map(({ name }) => name)]
  const row = z.object({ medusa_quotation_id: text, amended_from: text })
  const rows = await client.list("Quotation", row, { filters: [["name", "in", names]] })
  const id = rows.flatMap((each) => each.medusa_quotation_id ?? [])
  const quotation = [...names, ...rows.flatMap((each) => each.amended_from ?? [])]
  const quotes = await quotesOf(container).listErpnextQuotes({ $or: [{ id }, { quotation }] }, { select: ["id"] })
  await queueKeys(
    container,
    TASKS.QUOTE,
    quotes.map((quote) => quote.id),
  )
}
