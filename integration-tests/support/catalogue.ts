import { setTimeout as pause } from "node:timers/promises"
import { isFollowing } from "../../src/catalogue/changes/follow-changes"
import { isIndexBuilt } from "../../src/catalogue/indexing/index-state"
import { until } from "./eventually"
import { allTasks } from "./tasks"

/** Waits until the search index and the storefronts' feed have every change that this process has made. */
export async function catalogueSettled(container) {
  // The local event bus delivers on a later turn of the event loop.
  await pause(20)
  const hasTasks = async () =>
    (await allTasks(container)).some(({ kind, is_due }) => is_due && kind.startsWith("catalogue."))
  await until(async () => !isFollowing() && (await isIndexBuilt(container)) && !(await hasTasks()) && !isFollowing())
}
