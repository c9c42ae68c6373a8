import { setTimeout as delay } from "node:timers/promises"
import { recent } from "./recent"

const FRESH_MS = 5000
const PATIENCE_MS = 1500

type Entry<Value> = { loaded: { value: Value; at: number }; loading: Promise<Value> }

/**
 * Shares one answer among all visitors for a few seconds, and keeps serving it while the backend is away or slow.
 * A `maxAgeMs` of 0 waits for the backend however slow it is.
 */
export async function remember<Value>(key: string, load: () => Promise<Value>, maxAgeMs = FRESH_MS): Promise<Value> {
  const entry = recent<Entry<Value>>("remembered", key)
  const { loaded } = entry
  if (loaded && Date.now() - loaded.at < maxAgeMs) return loaded.value

  entry.loading ??= load()
    .then((value) => (entry.loaded = { value, at: Date.now() }).value)
    .finally(() => (entry.loading = undefined))
  if (!loaded) return entry.loading
  const answer = entry.loading.catch(() => loaded.value)
  return maxAgeMs === 0 ? answer : Promise.race([answer, delay(PATIENCE_MS, loaded.value, { ref: false })])
}

/** Asks again before giving up, so that what was created a moment ago is found. */
export async function findRemembered<Item>(
  list: (maxAgeMs?: number) => Promise<Item[]>,
  pick: (items: Item[]) => Item | undefined,
): Promise<Item | undefined> {
  return pick(await list()) ?? pick(await list(0))
}
