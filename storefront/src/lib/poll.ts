import { setTimeout as delay } from "node:timers/promises"

/** Does the step now, and again after each pause. `next` settles when the current or coming one has ended. */
export function poll(pauseMs: number, step: () => Promise<void>): { next: Promise<void> } {
  const run = async (): Promise<void> => {
    await step()
    polling.next = delay(pauseMs, undefined, { ref: false }).then(run)
  }
  const polling = { next: run() }
  return polling
}
