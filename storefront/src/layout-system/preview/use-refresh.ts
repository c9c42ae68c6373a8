import { useRouter } from "next/navigation"
import { useCallback, useEffect, useEffectEvent, useRef, useTransition } from "react"

/** Redraws the page in place. Calls that come during a refresh become one more refresh after it. */
export function useRefresh(onRedrawn: () => void): () => void {
  const router = useRouter()
  const [pending, startTransition] = useTransition()
  const state = useRef<"idle" | "running" | "again">("idle")

  const refresh = useCallback(() => {
    if (state.current !== "idle") return void (state.current = "again")
    state.current = "running"
    startTransition(() => router.refresh())
  }, [router])

  const finish = useEffectEvent(() => {
    const ended = state.current
    state.current = "idle"
    if (ended !== "idle") onRedrawn()
    if (ended === "again") refresh()
  })
  useEffect(() => {
    if (!pending) finish()
  }, [pending])

  return refresh
}
