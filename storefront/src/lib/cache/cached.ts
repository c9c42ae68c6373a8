import { unstable_cache } from "next/cache"
import { backend, type BackendRequest } from "../backend"
import { INCOMPLETE } from "./handler.mjs"

/** Keeps the page that is being drawn out of the cache, because a part of it is missing. */
export function markIncomplete(): Promise<null> {
  return unstable_cache(async () => null, [INCOMPLETE], { tags: [INCOMPLETE] })()
}

type Reading<Answer> = { key: unknown[]; tags: string[]; isComplete?: (answer: Answer) => boolean }

/** One answer for all visitors. It and every page that shows it are kept until the backend names one of the tags. */
export async function cached<Answer>(
  load: () => Promise<Answer>,
  { key, tags, isComplete }: Reading<Answer>,
): Promise<Answer> {
  let partial: { answer: Answer } | undefined
  const loadWhole = async (): Promise<Answer> => {
    const answer = await load()
    if (isComplete?.(answer) !== false) return answer
    partial = { answer }
    // Next keeps whatever is returned.
    throw new Error("The answer is incomplete.")
  }
  try {
    return await unstable_cache(loadWhole, [JSON.stringify([key, tags])], { tags })()
  } catch (error) {
    await markIncomplete()
    if (partial) return partial.answer
    throw error
  }
}

/** A route's answer to an anonymous visitor. */
export function cachedAnswer<Answer>(
  path: string,
  query: BackendRequest["query"],
  reading: Omit<Reading<Answer>, "key">,
): Promise<Answer> {
  return cached(() => backend<Answer>(path, { query }), { ...reading, key: [path, query] })
}
