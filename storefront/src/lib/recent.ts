import { processState } from "./process-state"

const MAX_ENTRIES = 200

/** The entry under a key, in a map that the whole process shares and that forgets what has gone unused longest. */
export function recent<Entry extends object>(map: string, key: string): Partial<Entry> {
  const entries = processState(map, () => new Map<string, Partial<Entry>>())
  const entry = entries.get(key) ?? {}
  // A map keeps its order of insertion.
  entries.delete(key)
  entries.set(key, entry)
  if (entries.size > MAX_ENTRIES) entries.delete([...entries.keys()][0])
  return entry
}
