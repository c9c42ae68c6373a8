import type { MedusaContainer } from "@medusajs/framework/types"
import type { Failure } from "../../modules/erpnext/service"
import { enqueue, enqueueAndWait, queueOf } from "../../queue/queue"
import { isBetweenRuns } from "../catalogue/between-runs"
import { mayWrite } from "../catalogue/write-back/send-writes"
import {
  clearFailures,
  HINT,
  NOTICE,
  orderOfFailure,
  REFUND_OFFER,
  RETRIED_BY,
  SENDING,
  STALLED,
  WRITE_BACK,
} from "../failures"
import { erpnextOf, linksOf } from "../resolve"
import { refreshStockOfOrder } from "../stock/refresh-stock"
import { ALL, hookEvent, queueKeys, TASKS } from "../tasks"

type Named = Pick<Failure, "kind" | "key">

/** The kinds of tasks that do not start at any time, so that a retry may only be able to queue them. */
const WAIT_FOR: Record<string, typeof mayWrite | undefined> = {
  [TASKS.WRITE]: mayWrite,
  [TASKS.PICTURES]: isBetweenRuns,
}

/** The kinds whose postponed tasks the entry stands for, if it is not about one record. */
function stalledKinds({ kind, key }: Named): string[] {
  if (kind === HINT) return [hookEvent(key, "saved"), hookEvent(key, "trashed")]
  if (kind === WRITE_BACK && key === ALL) return [TASKS.WRITE]
  return kind === STALLED ? [key] : []
}

/** Any other can only be dismissed. */
export const isRetryable = (failure: Named): boolean =>
  Boolean(RETRIED_BY[failure.kind] ?? stalledKinds(failure).length)

/** Returns what is in the failed list for that record afterwards, if anything. */
export async function retryFailure(container: MedusaContainer, id: string): Promise<Failure | null> {
  const erpnext = erpnextOf(container)
  await erpnext.getConnection()
  const { kind, key } = await erpnext.retrieveErpnextFailure(id)
  const [stalled, task] = [stalledKinds({ kind, key }), RETRIED_BY[kind]]
  const mustWait = task && (await WAIT_FOR[task]?.(container)) === false
  // Such an entry comes back if its tasks fail again.
  if (stalled.length || mustWait) await clearFailures(container, kind, key)
  if (task && !stalled.length)
    await (mustWait ? queueKeys(container, task, [key]) : enqueueAndWait(container, task, key))
  for (const one of stalled)
    await enqueue(container, one, await queueOf(container).store.list(one, { state: "postponed" }))
  return (await erpnext.listErpnextFailures({ kind, key }))[0] ?? null
}

/** The record is not retried any more. */
export async function dismissFailure(container: MedusaContainer, id: string): Promise<void> {
  const [failure] = await erpnextOf(container).listErpnextFailures({ id })
  if (!failure) return
  const task = RETRIED_BY[failure.kind]
  if (task) await queueOf(container).store.cancelPostponed(task, failure.key)
  if (failure.kind === REFUND_OFFER) await linksOf(container).closeRefundOffer(failure.key)
  await erpnextOf(container).deleteErpnextFailures(id)
  // The shop held the order's units back while it was not booked.
  if ([SENDING, NOTICE].includes(failure.kind)) await refreshStockOfOrder(container, orderOfFailure(failure))
}
