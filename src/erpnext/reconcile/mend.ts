import type { MedusaContainer } from "@medusajs/framework/types"
import { waitForTask } from "../../queue/queue"
import { allowRemaking, sendOrderNow } from "../orders/queue-orders"
import { openConnector } from "../resolve"
import { TASKS } from "../tasks"
import { compareOrders } from "./compare-orders"
import type { Comparison } from "./types"

/** Sends and reads the order again, and then compares it afresh. */
export async function mendOrder(container: MedusaContainer, id: string): Promise<Comparison> {
  await allowRemaking(container, id)
  await sendOrderNow(container, id)
  // ERPNext's webhooks about what was just made have the order read once more.
  await waitForTask(container, TASKS.READ_ORDER, id)
  const [comparison] = await compareOrders(await openConnector(container), [id])
  return comparison
}
