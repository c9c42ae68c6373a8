import type { MedusaContainer } from "@medusajs/framework/types"
import { storeHints } from "../inbox/announce-hints"

/** Has the stock of these items read again, in the background. It never calls ERPNext itself. */
export async function refreshStock(container: MedusaContainer, itemCodes: string[]): Promise<void> {
  const hints = [...new Set(itemCodes)].map((item_code) => ({ doctype: "Bin", name: item_code, data: { item_code } }))
  await storeHints(container, hints)
}
