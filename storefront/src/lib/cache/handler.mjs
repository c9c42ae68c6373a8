// Next loads this file itself, uncompiled, as its `cacheHandler`. Its own handler keeps pages on disk without a limit,
// serves them after a restart that forgot what had changed, and can be told of a change only inside a request.
import { LRUCache } from "lru-cache"

/** A page can be drawn from data of this age and then kept as long, so a lost change heals within twice this. */
const MAX_AGE_MS = 120_000
const MAX_BYTES = 128 * 2 ** 20
/** What every entry has. */
const ALL = "all"
/** An entry with this tag is not kept. */
export const INCOMPLETE = "incomplete"

/** @typedef {{ html?: string, rscData?: Buffer, segmentData?: Map<string, Buffer>, headers?: Record<string, unknown> }} Page */
/** @typedef {{ value: unknown, lastModified: number, tags: string[], readAt: number }} Entry */
/** @typedef {{ entries: LRUCache<string, Entry>, changedAt: Map<string, number>, forgottenAt: number, isBackendAway: boolean }} State */

// The pages and the proxy get copies of this module.
const holder = /** @type {Record<symbol, State | undefined>} */ (/** @type {unknown} */ (globalThis))
const state = (holder[Symbol.for("storefront.cache")] ??= {
  entries: new LRUCache({ maxSize: MAX_BYTES }),
  changedAt: new Map(),
  forgottenAt: -1,
  isBackendAway: false,
})

/**
 * Nothing is drawn again until a visitor asks for it.
 * @param {string[]} tags
 */
export function expire(tags) {
  const now = performance.now()
  for (const tag of tags) {
    // A map keeps its order of insertion, so the oldest change comes first.
    state.changedAt.delete(tag)
    state.changedAt.set(tag, now)
  }
  for (const [tag, at] of state.changedAt) {
    if (now - at <= MAX_AGE_MS) break
    state.changedAt.delete(tag)
    state.forgottenAt = at
  }
}

/**
 * While the backend is away, an old entry is better than none.
 * @param {boolean} isAway
 */
export function setBackendAway(isAway) {
  state.isBackendAway = isAway
}

/** @param {Entry} entry */
function isCurrent({ tags, readAt }) {
  if (!state.isBackendAway && performance.now() - readAt > MAX_AGE_MS) return false
  return readAt > state.forgottenAt && [ALL, ...tags].every((tag) => readAt > (state.changedAt.get(tag) ?? -1))
}

/**
 * @param {Page} value
 * @returns {number}
 */
function sizeOf(value) {
  if (value.html === undefined) return 2 * JSON.stringify(value).length
  const parts = [value.rscData, ...(value.segmentData?.values() ?? [])]
  return parts.reduce((sum, part) => sum + (part?.length ?? 0), 2 * value.html.length)
}

/** Next makes one for each request. */
export default class CacheHandler {
  /** An entry is as old as the miss that led to it, so a change that comes while it is being drawn still counts. */
  #missedAt = /** @type {Map<string, number>} */ (new Map())

  /**
   * @param {string} key
   * @returns {Promise<Entry | null>}
   */
  async get(key) {
    const entry = state.entries.get(key)
    if (entry && isCurrent(entry)) return entry
    if (!this.#missedAt.has(key)) this.#missedAt.set(key, performance.now())
    return null
  }

  /**
   * @param {string} key
   * @param {object | null} value
   * @param {{ tags?: string[] }} [context]
   */
  async set(key, value, context = {}) {
    const readAt = this.#missedAt.get(key)
    const page = /** @type {Page | null} */ (value)
    const tags = context.tags ?? String(page?.headers?.["x-next-cache-tags"] ?? "").split(",")
    if (!page || readAt === undefined || tags.includes(INCOMPLETE)) return
    state.entries.set(key, { value, tags, readAt, lastModified: Date.now() }, { size: key.length + sizeOf(page) })
  }

  /** @param {string | string[]} tags */
  async revalidateTag(tags) {
    expire([tags].flat())
  }

  resetRequestCache() {}
}
