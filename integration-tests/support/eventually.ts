import { setTimeout as pause } from "node:timers/promises"

// The clock is not Date's, which some tests move.
async function repeat<Result>(check: () => Result | Promise<Result>, seconds: number, pauseMs: number) {
  for (const deadline = performance.now() + seconds * 1000; ; await pause(pauseMs)) {
    try {
      return await check()
    } catch (error) {
      if (performance.now() > deadline) throw error
    }
  }
}

/** Repeats a check until it no longer throws, and gives its result. */
export function eventually<Result>(check: () => Result | Promise<Result>, seconds = 60) {
  return repeat(check, seconds, 150)
}

/** Repeats a search until it finds something, and gives that. */
export function until<Found>(find: () => Found | Promise<Found>, seconds = 60) {
  const check = async () => (await find()) || Promise.reject(new Error(`Still nothing from ${find}`))
  return repeat(check, seconds, 40)
}
