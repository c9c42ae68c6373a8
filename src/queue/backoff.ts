const MINUTE = 60_000

/** After one minute, then two, four and so on up to an hour, and never before the error's `retryAfterMs`. */
export function nextAttemptAt(faults: number, error?: unknown): Date {
  const asked = (error as { retryAfterMs?: number } | null | undefined)?.retryAfterMs ?? 0
  return new Date(Date.now() + Math.max(asked, Math.min(MINUTE * 2 ** (faults - 1), 60 * MINUTE)))
}
