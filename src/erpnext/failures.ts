import type { MedusaContainer } from "@medusajs/framework/types"
import { messageOf } from "../helpers/message-of"
import { alertMerchant, withdrawAlerts } from "../mail/alert-merchant"
import type { Failure } from "../modules/erpnext/service"
import { nextAttemptAt } from "../queue/backoff"
import { queueOf } from "../queue/queue"
import { isErpnextError } from "./client/error"
import { erpnextOf } from "./resolve"
import { queueKeys, TASKS } from "./tasks"

export type FailureInput = Pick<Failure, "kind" | "key" | "title"> &
  Partial<Pick<Failure, "severity" | "advice" | "doctype" | "docname" | "admin_path">> & {
    /** An error, or the message itself. */
    error: unknown
    /** Whether to retry it without being asked. Default: when ERPNext's fault was a passing one. */
    retry?: boolean
  }

/** Kinds of failed records: sending an order, reading its state, and something to book by hand. */
export const SENDING = "order"
export const READING = "order_state"
export const NOTICE = "order_notice"
/** A credit note by staff that waits for its refund, and an invoice that a shopper could not download. */
export const REFUND_OFFER = "refund_offer"
export const PRINTING = "printing"
export const QUOTE = "quote"
export const QUOTE_MAIL = "quote_mail"
export const PICTURES = "pictures"
export const WRITE_BACK = "write_back"
/** These stand for many tasks: a doctype's hints, and the tasks of the kind that is the key. */
export const HINT = "hint"
export const STALLED = "task"

export const noticeKey = (orderId: string, recordId: string): string => `${orderId}:${recordId}`
export const orderOfFailure = ({ key }: { key: string }): string => key.split(":")[0]

/** By a failure's kind: the task that retries it, under the same key. */
export const RETRIED_BY: Record<string, string | undefined> = {
  item: TASKS.LISTING,
  poll: TASKS.POLL,
  [PICTURES]: TASKS.PICTURES,
  [WRITE_BACK]: TASKS.WRITE,
  [SENDING]: TASKS.SEND_ORDER,
  [READING]: TASKS.READ_ORDER,
  [QUOTE]: TASKS.QUOTE,
  [QUOTE_MAIL]: TASKS.QUOTE,
}

const PATIENCE_MS = 30 * 60_000
const alertKey = ({ id }: Pick<Failure, "id">): string => `erpnext:${id}`

/** A fault that is tried again by itself gets half an hour to pass. Of the warnings, only an order's cost money. */
function needsMerchant({ kind, severity, retry_at, created_at }: Failure): boolean {
  if (severity === "warning" && ![READING, NOTICE, REFUND_OFFER].includes(kind)) return false
  const isRetried = retry_at || kind === HINT || kind === STALLED
  return !isRetried || Date.now() - new Date(created_at).getTime() >= PATIENCE_MS
}

function alertAbout(container: MedusaContainer, failure: Failure): Promise<void> {
  const { title, message, advice, admin_path } = failure
  return alertMerchant(container, {
    key: alertKey(failure),
    message: [`ERPNext, ${title}: ${message}`, advice].filter(Boolean).join("\n"),
    path: admin_path ?? "/erpnext",
  })
}

/** Adds the record to the admin's failed list, or updates its entry. */
export async function recordFailure(container: MedusaContainer, input: FailureInput): Promise<void> {
  const { error, retry = isErpnextError(error) && error.transient, ...fields } = input
  const erpnext = erpnextOf(container)
  const save = async (): Promise<Failure> => {
    const [stored] = await erpnext.listErpnextFailures({ kind: input.kind, key: input.key })
    const attempts = (stored?.attempts ?? 0) + 1
    const row = {
      ...fields,
      severity: input.severity ?? "error",
      message: messageOf(error),
      advice: input.advice ?? (isErpnextError(error) ? error.advice : null) ?? null,
      attempts,
      retry_at: retry ? nextAttemptAt(attempts, error) : null,
    }
    return stored ? erpnext.updateErpnextFailures({ ...row, id: stored.id }) : erpnext.createErpnextFailures(row)
  }
  // Of two simultaneous first failures, the second finds the row there.
  const failure = await save().catch(save)
  const { kind, key, retry_at } = failure
  const task = RETRIED_BY[kind]
  if (task && retry_at) await queueOf(container).store.postpone(task, [{ key }], retry_at)
  if (needsMerchant(failure)) await alertAbout(container, failure)
}

export async function clearFailures(container: MedusaContainer, kind: string, keys: string | string[]): Promise<void> {
  if (!keys.length) return
  const erpnext = erpnextOf(container)
  const stored = await erpnext.listErpnextFailures({ kind, key: keys }, { select: ["id"] })
  if (stored.length) await erpnext.deleteErpnextFailures(stored.map(({ id }) => id))
  await withdrawAlerts(container, stored.map(alertKey))
}

/** After a change that may be what the failed orders and quotes were waiting for. */
export async function retrySales(container: MedusaContainer): Promise<void> {
  for (const kind of [SENDING, QUOTE]) {
    const failed = await erpnextOf(container).listErpnextFailures({ kind }, { select: ["key"] })
    await queueKeys(
      container,
      RETRIED_BY[kind]!,
      failed.map(({ key }) => key),
    )
  }
}
