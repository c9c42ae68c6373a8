import type { MedusaContainer } from "@medusajs/framework/types"
import { distinct } from "../../../helpers/lists"
import type { QueueTask } from "../../../queue/types"
import { readContext } from "../read/context"
import { emptyReport } from "../report"
import { syncPage } from "../sync-named"
import { wakeWrites } from "../write-back/queue-writes"
import { copyPictures } from "./copy-pictures"
import type { WaitingPictures } from "./queue-pictures"

/**
 * Downloads without the catalogue's lock, so that no price waits for it, and then syncs the products as they are by
 * now. A retry names no files: its sync finds them, and queues them.
 */
export async function bringPictures(
  container: MedusaContainer,
  tasks: QueueTask<WaitingPictures>[],
  signal: AbortSignal,
): Promise<void> {
  const context = await readContext(container)
  const triedPictures = await copyPictures(context, distinct(tasks.flatMap(({ data }) => data?.paths ?? [])), signal)
  const names = tasks.map(({ key }) => key)
  await syncPage({ ...context, triedPictures }, names, emptyReport(), "all")
  await wakeWrites(container)
}
