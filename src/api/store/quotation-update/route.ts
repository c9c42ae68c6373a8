import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { quotesOf } from "../../../erpnext/orders/resolve"
import { receiveErpnextHintWorkflow } from "../../../workflows/erpnext/receive-hint"

/** The body is signed but not believed: the Quotation is read again from ERPNext. */
export async function POST(req: MedusaRequest<unknown, { quot_id: string }>, res: MedusaResponse): Promise<void> {
  const { quot_id } = req.validatedQuery
  const [quote] = await quotesOf(req.scope).listErpnextQuotes({ $or: [{ id: quot_id }, { quotation: quot_id }] })
  if (!quote) throw new MedusaError(MedusaError.Types.NOT_FOUND, `There is no quote ${quot_id}.`)
  if (quote.quotation) {
    await receiveErpnextHintWorkflow(req.scope).run({ input: { doctype: "Quotation", name: quote.quotation } })
  }
  res.json({ message: "Quotation updated successfully" })
}
