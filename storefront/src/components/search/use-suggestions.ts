import { useEffect, useState } from "react"
import type { Suggestion } from "@/lib/data/suggestions"

const TYPING_MS = 150

/** `q` is the text that the answer is for. */
export type Suggestions = { q: string; items: Suggestion[]; hasFailed?: boolean }

/** The last answer stays while the next is on its way. Without a country there are none. */
export function useSuggestions(country: string | undefined, q: string): Suggestions | undefined {
  const [answer, setAnswer] = useState<Suggestions>()
  useEffect(() => {
    if (!country || !q) return
    const asking = new AbortController()
    const ask = async (): Promise<void> => {
      try {
        const response = await fetch(`/api/suggestions?${new URLSearchParams({ country, q })}`, {
          signal: asking.signal,
        })
        if (!response.ok) throw new Error(`The shop answered ${response.status}.`)
        setAnswer({ q, items: (await response.json()) as Suggestion[] })
      } catch {
        if (!asking.signal.aborted) setAnswer({ q, items: [], hasFailed: true })
      }
    }
    const timer = setTimeout(ask, TYPING_MS)
    return () => {
      clearTimeout(timer)
      asking.abort()
    }
  }, [country, q])
  return q ? answer : undefined
}
