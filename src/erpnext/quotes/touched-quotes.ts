import { z } from "@medusajs/framework/zod"
import { text } from "../client/fields"
import { quotesOf, type Sync } from "../orders/resolve"

/** The quotes behind these Quotations, which may be amendments or deleted. */
export async function touchedQuotes({ client, container }: Sync, names: string[]): Promise<string[]> {
  const row = z.object({ medusa_quotation_id: text, amended_from: text })
  const rows = await client.list("Quotation", row, { filters: [["name", "in", names]] })
  const id = rows.flatMap((each) => each.medusa_quotation_id ?? [])
  const quotation = [...names, ...rows.flatMap((each) => each.amended_from ?? [])]
  const quotes = await quotesOf(container).listErpnextQuotes({ $or: [{ id }, { quotation }] }, { select: ["id"] })
  return quotes.map((quote) => quote.id)
}
