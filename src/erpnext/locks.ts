import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** Runs the job under Medusa's lock, waiting up to `seconds` for it. Redis frees a dead holder's lock in 20 seconds. */
export function withLock<Result>(
  container: MedusaContainer,
  key: string,
  job: () => Promise<Result>,
  seconds = 600,
): Promise<Result> {
  return container.resolve(Modules.LOCKING).execute(`erpnext:${key}`, job, { timeout: seconds, expire: 20 })
}
