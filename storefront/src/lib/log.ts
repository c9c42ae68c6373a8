import { processState } from "./process-state"

const REPEAT_AFTER_MS = 60_000
const MAX_REMEMBERED = 5000

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Keeps a fault that every page view meets from filling the log. */
export function warn(message: string, repeatAfterMs = REPEAT_AFTER_MS): void {
  const said = processState("warnings", () => new Map<string, number>())
  const last = said.get(message)
  if (last !== undefined && Date.now() - last < repeatAfterMs) return
  if (said.size >= MAX_REMEMBERED) said.clear()
  said.set(message, Date.now())
  console.warn(`[storefront] ${message}`)
}
