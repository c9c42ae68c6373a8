import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { syncErpnextHintsWorkflow } from "../workflows/erpnext/sync-hints"

export default async function onStockLedgerEntrySaved({ container }: SubscriberArgs): Promise<void> {
  await syncErpnextHintsWorkflow(container).run({ input: { doctype: "Stock Ledger Entry" } })
}

export const config: SubscriberConfig = { event: "erpnext.stock_ledger_entry.saved" }
