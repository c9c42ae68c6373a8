import { processState } from "./process-state"

const FRESH_MS = 5000
const MAX_ENTRIES = 200

type Entry<Value> = { loaded?: { value: Value; at: number }; loading?: Promise<Value> }

/** Shares one answer among all visitors for a few seconds, and keeps serving it while the backend is away. */
export async function remember<Value>(key: string, load: () => Promise<Value>, maxAgeMs = FRESH_MS): Promise<Value> {
  const entries = processState("remembered", () => new Map<string, Entry<unknown>>())
  const entry = (entries.get(key) ?? {}) as Entry<Value>
  // A map keeps its order of insertion, so the first key is the one unused for longest.
  entries.delete(key)
  entries.set(key, entry)
  if (entries.size > MAX_ENTRIES) entries.delete([...entries.keys()][0])

  if (entry.loaded && Date.now() - entry.loaded.at < maxAgeMs) return entry.loaded.value
  entry.loading ??= load()
    .then((value) => (entry.loaded = { value, at: Date.now() }).value)
    .finally(() => (entry.loading = undefined))
  return entry.loading.catch((error: unknown) => (entry.loaded ? entry.loaded.value : Promise.reject(error)))
}

/** Asks again before giving up, so that what was created a moment ago is found. */
export async function findRemembered<Item>(
  list: (maxAgeMs?: number) => Promise<Item[]>,
  pick: (items: Item[]) => Item | undefined,
): Promise<Item | undefined> {
  return pick(await list()) ?? pick(await list(0))
}
