import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onPriceListSaved({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Price List" } })
}

export const config: SubscriberConfig = { event: "erpnext.price_list.saved" }
