import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** Runs the job under Medusa's lock, waiting up to `seconds` for it. */
export function withLock<Result>(
  container: MedusaContainer,
  key: string,
  job: () => Promise<Result>,
  seconds = 600,
): Promise<Result> {
  return container.resolve(Modules.LOCKING).execute(`erpnext:${key}`, job, { timeout: seconds })
}

/** For work that the lock's holder, or else the sweep, does anyway. Says whether the job ran. */
export async function unlessBusy(
  container: MedusaContainer,
  key: string,
  job: () => Promise<unknown>,
  seconds = 1,
): Promise<boolean> {
  let started = false
  const start = (): Promise<unknown> => {
    started = true
    return job()
  }
  await withLock(container, key, start, seconds).catch((error) => {
    if (started) throw error
  })
  return started
}
