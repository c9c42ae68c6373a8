import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onWebsiteItemSaved({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Website Item" } })
}

export const config: SubscriberConfig = { event: "erpnext.website_item.saved" }
