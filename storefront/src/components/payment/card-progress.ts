import { useSyncExternalStore } from "react"

/** The card form and the pay button stand apart on the page, and share this. */
export type CardProgress = { isPaying?: boolean; error?: string }

const IDLE: CardProgress = {}
const listeners = new Set<() => void>()
let progress = IDLE

export function setCardProgress(next: CardProgress): void {
  progress = next
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function useCardProgress(): CardProgress {
  return useSyncExternalStore(
    subscribe,
    () => progress,
    () => IDLE,
  )
}
