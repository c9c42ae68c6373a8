import { setTimeout as pause } from "node:timers/promises"
import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { TaskStore } from "./task-store"
import type { QueueTask, TaskHandler } from "./types"
import type { Worker } from "./worker"

export const QUEUE_MODULE = "merchant_suite_queue"

/** What the queue's module offers. */
export type TaskQueue = { store: TaskStore; worker: Worker }

/** Filled as Medusa loads the subscribers, so a feature that is switched off has none. */
export const handlers = new Map<string, TaskHandler>()

const WAIT_AT_MOST_MS = 50_000

export const queueOf = (container: MedusaContainer): TaskQueue => container.resolve<TaskQueue>(QUEUE_MODULE)

/** Stores the tasks and emits their kind as an event, with the last one's data, or else its key as `id`. */
export async function enqueue<Data>(
  container: MedusaContainer,
  kind: string,
  tasks: QueueTask<Data>[],
  priority?: number,
): Promise<void> {
  const last = tasks.at(-1)
  if (!last) return
  await queueOf(container).store.add(kind, tasks, priority)
  await container.resolve(Modules.EVENT_BUS).emit({ name: kind, data: last.data ?? { id: last.key } })
}

/** For a worker process. The tasks are taken up at that very moment, or as soon after it as a worker runs. */
export async function schedule<Data>(
  container: MedusaContainer,
  kind: string,
  tasks: QueueTask<Data>[],
  at: Date,
): Promise<void> {
  const { store, worker } = queueOf(container)
  await store.postpone(kind, tasks, at)
  worker.wakeIn(kind, at.getTime() - Date.now())
}

/** Waits for up to 50 seconds while such a task is due or running. Says whether it has ended. */
export async function waitForTask(container: MedusaContainer, kind: string, key: string): Promise<boolean> {
  const deadline = Date.now() + WAIT_AT_MOST_MS
  while (await queueOf(container).store.count(kind, { keys: [key], state: "due" })) {
    if (Date.now() >= deadline) return false
    await pause(50)
  }
  return true
}

export function queueKeys(container: MedusaContainer, kind: string, keys: string[]): Promise<void> {
  return enqueue(
    container,
    kind,
    keys.map((key) => ({ key })),
  )
}

/** For a button whose answer is the outcome. The task goes first, and carries on if the wait is given up. */
export async function enqueueAndWait(container: MedusaContainer, kind: string, key: string): Promise<void> {
  await enqueue(container, kind, [{ key }], 1)
  await waitForTask(container, kind, key)
}

/** Makes a subscriber file the handler of the tasks that are named like its events. An event only wakes the worker. */
export function handleTasks<Data>(
  { event }: SubscriberConfig,
  handler: TaskHandler<Data>,
): (args: SubscriberArgs) => Promise<void> {
  for (const kind of [event].flat()) handlers.set(kind, handler)
  // Not awaited, or long work would keep the Redis event bus from every other event.
  return async ({ event: { name }, container }) => void queueOf(container).worker.wake(name)
}
