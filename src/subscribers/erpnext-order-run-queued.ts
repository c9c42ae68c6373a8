import type { SubscriberConfig } from "@medusajs/framework"
import { advanceRun } from "../erpnext/reconcile/advance-run"
import { onErpnextTask } from "../erpnext/subscribe"
import { TASKS } from "../erpnext/tasks"

export const config: SubscriberConfig = { event: TASKS.ORDER_RUN }

/** Compares, rehearses or sends the next page of a period's orders. */
export default onErpnextTask(
  config,
  { title: "Comparing or sending older orders" },
  { handle: (container, [{ key }], signal) => advanceRun(container, key, signal) },
)
