import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../../helpers/lists"
import { erpnextOf } from "../resolve"
import { queueHints } from "../tasks"
import { readOrderLines } from "./open-orders"

/** Has the stock of these items read again, in the background. It never calls ERPNext itself. */
export async function refreshStock(container: MedusaContainer, itemCodes: string[]): Promise<void> {
  const hints = [...new Set(itemCodes)].map((item_code) => ({ doctype: "Bin", name: item_code, item_code }))
  await queueHints(container, hints)
}

/** After an order has changed what Medusa reserves or has in stock. */
export async function refreshStockOfOrder(container: MedusaContainer, orderId: string): Promise<void> {
  if (!(await erpnextOf(container).getConnectedAt())) return
  const lines = await readOrderLines(container, [orderId])
  await refreshStock(container, distinct(lines.map((line) => line.item_code)))
}
