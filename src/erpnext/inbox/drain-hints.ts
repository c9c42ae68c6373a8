import type { MedusaContainer } from "@medusajs/framework/types"
import { coalesce } from "../../coalesce"
import type { Hint } from "../../modules/erpnext/service"
import { isErpnextError } from "../client/error"
import { clearFailures, nextAttemptAt, recordFailure } from "../failures"
import { unlessBusy } from "../locks"
import { erpnextOf } from "../resolve"

export type HintHandler = (hints: Hint[]) => Promise<unknown>

const WAIT_SECONDS = 30

/**
 * Hands a doctype's waiting hints to `handle`, oldest first and `batchSize` at a time, and deletes them when it
 * returns. When it throws they stay, appear in the failed list, and come again after a pause. Only one handler may
 * drain a doctype; other subscribers can listen to its events.
 */
export async function drainHints(
  container: MedusaContainer,
  doctype: string,
  handle: HintHandler,
  batchSize = 1,
): Promise<void> {
  const erpnext = erpnextOf(container)
  const drain = async (): Promise<void> => {
    for (;;) {
      const hints = await erpnext.listErpnextHints(
        { doctype, due_at: { $lte: new Date() } },
        { order: { id: "ASC" }, take: batchSize },
      )
      if (!hints.length) return
      try {
        await handle(hints)
      } catch (error) {
        await postpone(container, hints, error)
        if (isErpnextError(error) && error.transient) return
        continue
      }
      await erpnext.deleteErpnextHints(hints.map(({ id }) => id))
      if (hints.some((hint) => hint.attempts > 0)) await clearWhenAllThrough(container, doctype)
    }
  }
  const key = `hints:${doctype}`
  await coalesce(key, () => unlessBusy(container, key, drain, WAIT_SECONDS))
}

async function postpone(container: MedusaContainer, hints: Hint[], error: unknown): Promise<void> {
  await erpnextOf(container).updateErpnextHints(
    hints.map(({ id, attempts }) => ({ id, attempts: attempts + 1, due_at: nextAttemptAt(attempts + 1, error) })),
  )
  const [{ doctype, name }] = hints
  const title = `${doctype} ${name}`
  await recordFailure(container, { kind: "hint", key: doctype, title, doctype, docname: name, error, retry: false })
}

async function clearWhenAllThrough(container: MedusaContainer, doctype: string): Promise<void> {
  const left = await erpnextOf(container).listErpnextHints({ doctype, attempts: { $gt: 0 } }, { take: 1 })
  if (!left.length) await clearFailures(container, "hint", doctype)
}
