/** For each job that this process is running, whether it was asked for again meanwhile. */
const askedAgain = new Map<string, boolean>()

export const isCoalescing = (key: string): boolean => askedAgain.has(key)

/**
 * For a job that catches up with everything there is, such as a subscriber's in a burst of events. Calls that come
 * while it runs return at once, and together make it run one more time, even if it fails. The first failure is thrown.
 */
export async function coalesce(key: string, job: () => Promise<unknown>): Promise<void> {
  const isRunning = askedAgain.has(key)
  askedAgain.set(key, true)
  if (isRunning) return
  const failures: unknown[] = []
  while (askedAgain.get(key)) {
    askedAgain.set(key, false)
    try {
      await job()
    } catch (error) {
      failures.push(error)
    }
  }
  askedAgain.delete(key)
  if (failures.length) throw failures[0]
}
