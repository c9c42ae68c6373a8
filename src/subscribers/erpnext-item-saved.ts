import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onItemSaved({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Item" } })
}

export const config: SubscriberConfig = { event: "erpnext.item.saved" }
