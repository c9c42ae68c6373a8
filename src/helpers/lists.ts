export function chunks<Entry>(entries: Entry[], size: number): Entry[][] {
  return Array.from({ length: Math.ceil(entries.length / size) }, (_, n) => entries.slice(n * size, (n + 1) * size))
}

/** Without repeats and without empty entries. */
export function distinct<Entry>(entries: (Entry | null | undefined)[]): Entry[] {
  return [...new Set(entries)].filter((entry): entry is Entry => Boolean(entry))
}

export function indexBy<Entry, Key>(entries: Entry[], keyOf: (entry: Entry) => Key): Map<Key, Entry> {
  return new Map(entries.map((entry) => [keyOf(entry), entry]))
}

/** Spares a query for no keys, which some filters would also read as "any". */
export async function forKeys<Key, Row>(keys: Key[], read: (keys: Key[]) => Promise<Row[]>): Promise<Row[]> {
  return keys.length ? read(keys) : []
}
