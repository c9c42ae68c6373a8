import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import type { MedusaContainer } from "@medusajs/framework/types"
import { handleTasks } from "../queue/queue"
import type { QueueTask, TaskHandler } from "../queue/types"
import { isErpnextError } from "./client/error"
import { clearFailures, type FailureInput, HINT, recordFailure, STALLED } from "./failures"
import { erpnextOf } from "./resolve"
import type { Hint } from "./tasks"

type Listed = Omit<FailureInput, "error">
type Handler<Data> = Pick<TaskHandler<Data>, "handle" | "batchSize" | "isReady">
type Subscriber = (args: SubscriberArgs) => Promise<void>

/** A subscriber that does a kind of task. While its handler throws, the failed list has one entry for all of them. */
export function onErpnextTask<Data>(
  config: SubscriberConfig,
  listed: Pick<Listed, "title"> & Partial<Listed>,
  handler: Handler<Data>,
  describe?: (task: QueueTask<Data>) => Partial<Listed>,
): Subscriber {
  const entry = { kind: STALLED, key: String(config.event), ...listed }
  return handleTasks<Data>(config, {
    ...handler,
    isReady: async (container) =>
      (await erpnextOf(container).isConfigured()) && (await handler.isReady?.(container)) !== false,
    onFault: (container, [task], error) => {
      const advice =
        (isErpnextError(error) && error.advice) ||
        "This is tried again by itself. If it keeps failing, check that the database and Redis are running."
      return recordFailure(container, { ...entry, ...describe?.(task), error, advice, retry: false })
    },
    onRecovery: (container) => clearFailures(container, entry.kind, entry.key),
  })
}

/** A subscriber for one of ERPNext's hooks. It gets the documents whose hints are waiting, many at a time. */
export function onErpnextHook(
  config: SubscriberConfig,
  doctype: string,
  handle: (container: MedusaContainer, hints: Hint[]) => Promise<unknown>,
): Subscriber {
  return onErpnextTask<Hint>(
    config,
    { kind: HINT, key: doctype, title: doctype, doctype },
    {
      batchSize: 250,
      handle: (container, tasks) =>
        handle(
          container,
          tasks.map(({ key, data }) => ({ ...data, doctype, name: key })),
        ),
    },
    ({ key }) => ({ title: `${doctype} ${key}`, docname: key }),
  )
}
