import { mayWrite } from "../../src/erpnext/catalogue/write-back/send-writes"
import { TASKS } from "../../src/erpnext/tasks"
import { QUEUE_SCHEMA } from "../../src/queue/open-boss"
import { eventually } from "./eventually"

/** Every task that is not done, of any kind. */
export const TASK_ROWS = `
  select name as kind, singleton_key as key, state, start_after, state = 'active' or start_after <= now() as is_due
  from ${QUEUE_SCHEMA}.job where state <= 'active'`

export const allTasks = async (container) => (await container.resolve("__pg_connection__").raw(TASK_ROWS)).rows

/** Those that are running, or that a worker will take at once. Ids wait while they may not be written. */
export async function tasksUnderWay(container) {
  const due = (await allTasks(container)).filter(({ is_due }) => is_due)
  // Tests ask many times a second, so the costly question comes only when its answer matters.
  const onlyIdsWait = due.length && due.every(({ kind, state }) => kind === TASKS.WRITE && state !== "active")
  if (!onlyIdsWait || (await mayWrite(container))) return due
  return (await allTasks(container)).filter(
    ({ kind, state, is_due }) => is_due && (kind !== TASKS.WRITE || state === "active"),
  )
}

/** Waits until no task is due, in a shop without ERPNext. */
export const noTaskDue = (container) =>
  eventually(async () => expect((await allTasks(container)).filter(({ is_due }) => is_due)).toEqual([]))
