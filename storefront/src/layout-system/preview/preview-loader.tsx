"use client"

import { lazy, type ReactNode, Suspense, useSyncExternalStore } from "react"
import type { BridgeProps } from "./bridge"

// Imported here and lazily, because whatever a layout imports directly is sent to every visitor.
const Bridge = lazy(() => import("./bridge"))

const never = () => (): void => undefined

export function PreviewLoader({
  name,
  liveHref,
  ...bridge
}: BridgeProps & { name?: string; liveHref: string }): ReactNode {
  const framed = useSyncExternalStore(
    never,
    () => window.parent !== window,
    () => undefined,
  )
  if (framed) {
    return (
      <Suspense>
        <Bridge {...bridge} />
      </Suspense>
    )
  }
  if (framed === undefined || name === undefined) return null
  return (
    <aside
      aria-label="Preview"
      className="sticky bottom-0 z-50 flex h-9 shrink-0 items-center justify-between gap-4 bg-zinc-900 px-4 text-sm text-white"
    >
      <span className="truncate">Preview of {name}</span>
      <a href={liveHref} className="text-link shrink-0">
        Leave preview
      </a>
    </aside>
  )
}
