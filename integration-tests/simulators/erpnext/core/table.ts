import { type Doc, fold } from "./types"

/** The documents of one doctype, indexed so that a benchmark measures the connector and not the simulator. */
export class Table {
  private readonly docs = new Map<string, Doc>()
  private readonly indexes = new Map<string, Map<string, Set<string>>>()
  private sortedKeys: string[] | null = null

  get(name: unknown): Doc | undefined {
    return this.docs.get(fold(name))
  }

  all(): Doc[] {
    return [...this.docs.values()]
  }

  /** Stores the document, or removes it when there is none. */
  put(name: string, doc: Doc | undefined): void {
    const key = fold(name)
    const before = this.docs.get(key)
    for (const [field, index] of this.indexes) {
      if (before) index.get(fold(before[field]))?.delete(key)
      if (doc) add(index, fold(doc[field]), key)
    }
    if (!before || !doc) this.sortedKeys = null
    if (doc) this.docs.set(key, doc)
    else this.docs.delete(key)
  }

  where(field: string, values: unknown[]): Doc[] {
    const wanted = [...new Set(values.map(fold))]
    const keys = field === "name" ? wanted : wanted.flatMap((value) => [...(this.index(field).get(value) ?? [])])
    return keys.flatMap((key) => this.docs.get(key) ?? [])
  }

  *byName(after = ""): Generator<Doc> {
    const start = fold(after)
    for (const key of (this.sortedKeys ??= [...this.docs.keys()].sort())) if (key > start) yield this.docs.get(key)!
  }

  private index(field: string): Map<string, Set<string>> {
    let index = this.indexes.get(field)
    if (!index) {
      this.indexes.set(field, (index = new Map()))
      for (const [key, doc] of this.docs) add(index, fold(doc[field]), key)
    }
    return index
  }
}

function add(index: Map<string, Set<string>>, value: string, key: string): void {
  index.set(value, (index.get(value) ?? new Set<string>()).add(key))
}
