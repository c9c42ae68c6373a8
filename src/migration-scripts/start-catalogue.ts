import type { ExecArgs } from "@medusajs/framework/types"
import { CATALOGUE_TASKS } from "../catalogue/names"
import { queueOf } from "../queue/queue"

/** An upgraded shop's handles and dated prices must be known before the first night. */
export default async function startCatalogue({ container }: ExecArgs): Promise<void> {
  await queueOf(container).store.add(CATALOGUE_TASKS.REPAIR, [{ key: "all" }])
}
