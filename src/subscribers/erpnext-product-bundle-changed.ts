import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onProductBundleChanged({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Product Bundle" } })
}

export const config: SubscriberConfig = { event: ["erpnext.product_bundle.saved", "erpnext.product_bundle.trashed"] }
