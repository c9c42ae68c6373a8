import type { SubscriberConfig } from "@medusajs/framework"
import { erpnextOf } from "../erpnext/resolve"
import { PROGRESS } from "../erpnext/runs/progress"
import { queueRun } from "../erpnext/runs/queue-run"
import { onErpnextHook } from "../erpnext/subscribe"

export const config: SubscriberConfig = { event: "erpnext.price_list.saved" }

/** Saving a list rewrites its rows without a webhook. The run sees whether it was the shop's, and then reads everything. */
export default onErpnextHook(config, "Price List", async (container) => {
  if (await erpnextOf(container).getValue(PROGRESS)) await queueRun(container, { kind: "changes", trigger: "poll" })
})
