import type { SubscriberConfig } from "@medusajs/framework"
import { mayWrite, sendWrites } from "../erpnext/catalogue/write-back/send-writes"
import { WRITE_BACK } from "../erpnext/failures"
import { onErpnextTask } from "../erpnext/subscribe"
import { ALL, TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.WRITE }

/** Writes Medusa's ids to Website Items, Item Prices and Item Groups. */
export default onErpnextTask(
  config,
  { kind: WRITE_BACK, key: ALL, title: "Medusa's ids", severity: "warning" },
  { batchSize: 100, isReady: mayWrite, handle: sendWrites },
)
