import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { MedusaError } from "@medusajs/framework/utils"
import { linksOf } from "../../../erpnext/resolve"
import { receiveHint } from "../../hooks/erpnext/receive-hint"

/** The body is signed but not believed: the order is read again from ERPNext. */
export async function POST(req: MedusaRequest<unknown, { order_id: string }>, res: MedusaResponse): Promise<void> {
  const { order_id } = req.validatedQuery
  const link = await linksOf(req.scope).findOrderLink(order_id)
  if (!link) throw new MedusaError(MedusaError.Types.NOT_FOUND, `No order ${order_id} has been sent to ERPNext.`)
  if (link.sales_order) {
    await receiveHint(req.scope, { doctype: "Sales Order", name: link.sales_order })
  }
  res.json({ message: "Order updated successfully" })
}
