import { distinct } from "../../../helpers/lists"
import { enqueue } from "../../../queue/queue"
import { clearFailures, PICTURES, recordFailure } from "../../failures"
import { TASKS } from "../../tasks"
import type { Synced } from "../apply/batch"
import type { Pictures } from "../apply/pictures"
import type { SyncContext } from "../read/context"
import { documentOf } from "../source/names"

export type WaitingPictures = { paths: string[] }

/** Leaves the files that these products still need to a task each, and lists those that could not be copied. */
export async function queuePictures(context: SyncContext, synced: Synced[], pictures: Pictures): Promise<void> {
  const { container, isRun } = context
  const products = synced.map(({ plan: { task }, links }) => ({
    wanted: task.wanted,
    product_id: links[0].product_id,
    paths: distinct(task.wanted.pictures.map((address) => pictures.waiting.get(address))),
    lost: task.wanted.pictures.flatMap((address) => {
      const fault = pictures.faults.get(address)
      return fault ? { address, ...fault } : []
    }),
  }))
  const tasks = products.flatMap(({ wanted, paths }) => (paths.length ? { key: wanted.listing, data: { paths } } : []))
  // A picture that somebody has just attached goes before the thousands of an import.
  await enqueue<WaitingPictures>(container, TASKS.PICTURES, tasks, isRun ? undefined : 1)

  const complete = products.filter(({ paths, lost }) => !paths.length && !lost.length)
  await clearFailures(
    container,
    PICTURES,
    complete.map(({ wanted }) => wanted.listing),
  )
  for (const { wanted, product_id, lost } of products.filter(({ lost }) => lost.length)) {
    const retry = lost.some(({ isTemporary }) => isTemporary)
    await recordFailure(container, {
      ...{ kind: PICTURES, key: wanted.listing, ...documentOf(wanted.listing), retry },
      ...{ severity: "warning", title: `${wanted.title} (${wanted.item_code})`, admin_path: `/products/${product_id}` },
      error: lost.map(({ address, reason }) => `The picture ${address} ${reason}`).join("\n"),
      advice: retry
        ? "This is tried again by itself. If it keeps failing, check that the picture opens in ERPNext and is under 20 MB."
        : "Attach a public picture in ERPNext, then retry.",
    })
  }
}
