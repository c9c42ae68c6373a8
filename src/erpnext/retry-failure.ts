import type { MedusaContainer } from "@medusajs/framework/types"
import type { Failure } from "../modules/erpnext/service"
import { nextAttemptAt, recordFailure } from "./failures"
import { RETRIES } from "./registries/retries"
import { erpnextOf } from "./resolve"

export const isRetryable = ({ kind }: Pick<Failure, "kind">): boolean => Object.hasOwn(RETRIES, kind)

/** Returns what is in the failed list for that record afterwards, if anything. */
export async function retryFailure(container: MedusaContainer, failure: Failure): Promise<Failure | null> {
  const erpnext = erpnextOf(container)
  const { id, kind, key, title, severity, retry_at, attempts } = failure
  // Put off first, so that a retry which only starts the work is not repeated every minute.
  if (retry_at)
    await erpnext.updateErpnextFailures({
      selector: { id },
      data: { retry_at: isRetryable(failure) ? nextAttemptAt(attempts + 1) : null },
    })
  try {
    if (isRetryable(failure)) await RETRIES[kind](container, failure)
  } catch (error) {
    await recordFailure(container, { kind, key, title, severity, error })
  }
  return (await erpnext.listErpnextFailures({ kind, key }))[0] ?? null
}
