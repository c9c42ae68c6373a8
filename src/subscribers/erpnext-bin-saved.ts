import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onBinSaved({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Bin" } })
}

export const config: SubscriberConfig = { event: "erpnext.bin.saved" }
