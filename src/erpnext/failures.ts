import type { MedusaContainer } from "@medusajs/framework/types"
import type { Failure } from "../modules/erpnext/service"
import { isErpnextError, messageOf } from "./client/error"
import { erpnextOf } from "./resolve"

export type FailureInput = Pick<Failure, "kind" | "key" | "title"> &
  Partial<Pick<Failure, "severity" | "advice" | "doctype" | "docname" | "admin_path">> & {
    /** An error, or the message itself. */
    error: unknown
    /** Whether to retry it without being asked. Default: when ERPNext's fault was a passing one. */
    retry?: boolean
  }

const MINUTE = 60_000

/** After one minute, then two, four and so on up to an hour, and never before ERPNext's Retry-After. */
export function nextAttemptAt(attempts: number, error?: unknown): Date {
  const asked = (isErpnextError(error) && error.retryAfterMs) || 0
  return new Date(Date.now() + Math.max(asked, Math.min(MINUTE * 2 ** (attempts - 1), 60 * MINUTE)))
}

/** Adds the record to the admin's failed list, or updates its entry. */
export async function recordFailure(container: MedusaContainer, input: FailureInput): Promise<void> {
  const { error, retry = isErpnextError(error) && error.transient, ...fields } = input
  const erpnext = erpnextOf(container)
  const save = async (): Promise<unknown> => {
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
  await save().catch(save)
}

/** After a change that may be what the failed orders and quotes were waiting for. The sweep takes them up. */
export async function retrySalesSoon(container: MedusaContainer): Promise<void> {
  const erpnext = erpnextOf(container)
  const waiting = await erpnext.listErpnextFailures({ kind: ["order", "quote"] }, { select: ["id"] })
  if (waiting.length) await erpnext.updateErpnextFailures(waiting.map(({ id }) => ({ id, retry_at: new Date() })))
}

export async function clearFailures(container: MedusaContainer, kind: string, keys: string | string[]): Promise<void> {
  if (!keys.length) return
  const erpnext = erpnextOf(container)
  const stored = await erpnext.listErpnextFailures({ kind, key: keys }, { select: ["id"] })
  if (stored.length) await erpnext.deleteErpnextFailures(stored.map(({ id }) => id))
}
