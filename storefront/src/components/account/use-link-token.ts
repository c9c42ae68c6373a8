import { useSyncExternalStore } from "react"

export const INCOMPLETE_LINK = "This link is not complete. Open it from the mail again, or ask for a new one."

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify)
  return () => removeEventListener("hashchange", notify)
}

function tokenInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get("token")
}

/** A mailed link's token is in its fragment, which reaches no server's log. Undefined until a script can read it. */
export function useLinkToken(): string | null | undefined {
  return useSyncExternalStore(onHashChange, tokenInAddress, () => undefined)
}
