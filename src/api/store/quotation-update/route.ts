import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { quotesOf } from "../../../erpnext/resolve"
import { receiveHint } from "../../hooks/erpnext/receive-hint"

/** The body is signed but not believed: the Quotation is read again from ERPNext. */
export async function POST(req: MedusaRequest<unknown, { quot_id: string }>, res: MedusaResponse): Promise<void> {
  const { quot_id } = req.validatedQuery
  const [quote] = await quotesOf(req.scope).listErpnextQuotes({ $or: [{ id: quot_id }, { quotation: quot_id }] })
  if (!quote) throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no quote ${quot_id}.`)
  if (quote.quotation) {
    await receiveHint(req.scope, { doctype: "Quotation", name: quote.quotation })
  }
  res.json({ message: "Quotation updated successfully" })
}
