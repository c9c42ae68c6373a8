import { setTimeout as sleep } from "node:timers/promises"

/** Resolves to true as soon as the condition holds, and to false when the time is up. */
export async function waitUntil(condition: () => boolean | Promise<boolean>, timeoutMs = Infinity): Promise<boolean> {
  const deadline = Date.now() + timeoutMs
  while (!(await condition())) {
    if (Date.now() > deadline) return false
    await sleep(100)
  }
  return true
}
