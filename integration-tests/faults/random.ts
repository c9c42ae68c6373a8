import { createHash } from "node:crypto"

export const SEED = process.env.FAULTS_SEED ?? "1"

/** Each purpose has a sequence of its own, so that a fault's draws do not change the work. */
export function seeded(purpose: string) {
  let draws = 0
  const next = () => createHash("sha256").update(`${SEED} ${purpose} ${draws++}`).digest().readUInt32BE() / 2 ** 32
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    next,
    below,
    pick: <Entry>(entries: Entry[]) => entries[below(entries.length)],
    shuffle: <Entry>(entries: Entry[]) =>
      entries
        .map((entry) => ({ entry, place: next() }))
        .sort((a, b) => a.place - b.place)
        .map(({ entry }) => entry),
    /** `count` points below `limit`, in order. */
    moments: (count: number, limit: number) => Array.from({ length: count }, () => below(limit)).sort((a, b) => a - b),
  }
}
