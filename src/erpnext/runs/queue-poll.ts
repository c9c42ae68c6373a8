import type { MedusaContainer } from "@medusajs/framework/types"
import { erpnextOf } from "../resolve"
import { PROGRESS } from "./progress"
import { queueRun } from "./queue-run"

/** For a change that may bear on every product. The run sees whether it does, and then reads everything. */
export async function queuePoll(container: MedusaContainer): Promise<void> {
  if (await erpnextOf(container).getValue(PROGRESS)) await queueRun(container, { kind: "changes", trigger: "poll" })
}
