import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onItemPriceSaved({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Item Price" } })
}

export const config: SubscriberConfig = { event: "erpnext.item_price.saved" }
