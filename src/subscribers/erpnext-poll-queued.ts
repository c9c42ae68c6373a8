import type { SubscriberConfig } from "@medusajs/framework"
import { pollHints } from "../erpnext/runs/poll-hints"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.POLL }

/** Looks for sales documents whose webhook was lost. */
export default onErpnextTask(config, { title: "Looking for changed orders and quotes" }, { handle: pollHints })
