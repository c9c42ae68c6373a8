import type { ICacheService } from "@medusajs/framework/types"
import type { FacebookFailureReason } from "../../helpers/facebook-failures"

export type FacebookProblem = { reason: FacebookFailureReason; detail: string; at: string }

const KEY = "facebook:last-problem"
const WEEK_SECONDS = 7 * 24 * 60 * 60

/** Merchants do not read logs, so the admin shows the latest failed call to Facebook until one succeeds. */
export async function noteProblem(cache: ICacheService, problem: Omit<FacebookProblem, "at">): Promise<void> {
  await cache.set(KEY, { ...problem, at: new Date().toISOString() }, WEEK_SECONDS)
}

export async function clearProblem(cache: ICacheService): Promise<void> {
  await cache.invalidate(KEY)
}

export async function lastProblem(cache: ICacheService): Promise<FacebookProblem | null> {
  return await cache.get<FacebookProblem>(KEY)
}
