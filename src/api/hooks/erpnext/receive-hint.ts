import type { MedusaContainer } from "@medusajs/framework/types"
import { erpnextOf } from "../../../erpnext/resolve"
import { type Hint, queueHints } from "../../../erpnext/tasks"

export async function receiveHint(container: MedusaContainer, hint: Hint, action?: "saved" | "trashed"): Promise<void> {
  await queueHints(container, [hint], action)
  // Whole minutes, so that a burst of webhooks writes this once.
  await erpnextOf(container).setValue("last_webhook_at", new Date(new Date().setSeconds(0, 0)))
}
