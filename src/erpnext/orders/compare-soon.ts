import type { MedusaContainer } from "@medusajs/framework/types"
import { forKeys } from "../../helpers/lists"
import { queueOf } from "../../queue/queue"
import { linksOf } from "../resolve"
import { TASKS } from "../tasks"

// Long enough for the work in hand to end, and for several orders to share one comparison's requests.
const SOON_MS = 20_000

/** Has those of the orders compared again that did not agree, so that a mended one leaves the list before the night. */
export async function compareSoon(container: MedusaContainer, ids: string[]): Promise<void> {
  const unsettled = await forKeys(ids, (id) =>
    linksOf(container).listErpnextComparisons({ id, result: ["differs", "sending", "skipped"] }, { select: ["id"] }),
  )
  const tasks = unsettled.map(({ id }) => ({ key: id }))
  await queueOf(container).store.postpone(TASKS.COMPARE_ORDER, tasks, new Date(Date.now() + SOON_MS))
}
