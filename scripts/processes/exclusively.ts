import { setTimeout as sleep } from "node:timers/promises"
import { claim } from "./claim"

/** Does the work while no other process holds the folder. `whileWaiting` wraps the wait, if there is one. */
export async function exclusively<Result>(
  directory: string,
  work: () => Promise<Result>,
  whileWaiting = (wait: () => Promise<void>) => wait(),
): Promise<Result> {
  let attempt = await claim(directory)
  if ("heldBy" in attempt) {
    await whileWaiting(async () => {
      while ("heldBy" in attempt) {
        await sleep(200 + Math.random() * 600)
        attempt = await claim(directory)
      }
    })
  }
  try {
    return await work()
  } finally {
    if ("release" in attempt) attempt.release()
  }
}
