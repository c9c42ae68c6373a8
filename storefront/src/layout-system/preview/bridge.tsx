import { type EditorMessage, isFrom, MESSAGE_SOURCE, type StorefrontMessage } from "@design/preview-protocol"
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react"
import { elementOf, isPageFailed, outlineStyles, reveal } from "./node-elements"
import { useRefresh } from "./use-refresh"

export type BridgeProps = { origins: string[]; page: string | null; path: string; revision?: number }

/** The storefront's end of the conversation with the editor that frames it. */
export default function Bridge({ origins, page, path, revision }: BridgeProps): ReactNode {
  const [selected, setSelected] = useState<string | null>(null)
  // An id is a position, so a node that was just added can be absent, or another component, until the next refresh.
  const selection = useRef<{ id: string; component?: string }>(null)

  const follow = (): void => {
    const element = selection.current && elementOf(selection.current.id)
    if (!selection.current || !element || element.dataset.designComponent === selection.current.component) return
    selection.current.component = element.dataset.designComponent
    reveal(element)
  }
  const refresh = useRefresh(follow)

  const tell = (message: StorefrontMessage): void => {
    // Naming the parent's origin, where the browser tells it, avoids a console warning for each of the others.
    const parentOrigin = location.ancestorOrigins?.[0]
    for (const origin of origins.includes(parentOrigin) ? [parentOrigin] : origins) {
      parent.postMessage({ ...message, source: MESSAGE_SOURCE }, origin)
    }
  }
  const announce = useEffectEvent(() => tell({ type: "ready", page: isPageFailed() ? null : page, path, revision }))

  const onMessage = useEffectEvent((event: MessageEvent<unknown>) => {
    if (!isFrom<EditorMessage>(event, { window: parent, origins })) return
    const message = event.data
    if (message.type === "hello") announce()
    if (message.type === "refresh") return isPageFailed() ? location.reload() : refresh()
    if (message.type !== "select") return
    const id = typeof message.id === "string" ? message.id : null
    selection.current = id === null ? null : { id }
    setSelected(id)
    follow()
  })

  const onClick = useEffectEvent((event: MouseEvent) => {
    if (!(event.target instanceof Element)) return
    // A question may still open, so that its answer can be seen while it is edited.
    if (!event.target.closest("summary")) event.preventDefault()
    event.stopPropagation()
    const id = event.target.closest<HTMLElement>("[data-design-node]")?.dataset.designNode
    if (id) tell({ type: "picked", id })
  })

  useEffect(() => {
    const listening = new AbortController()
    addEventListener("message", (event) => onMessage(event), { signal: listening.signal })
    addEventListener("click", (event) => onClick(event), { signal: listening.signal, capture: true })
    return () => listening.abort()
  }, [])

  useEffect(() => announce(), [page, path])

  return <style>{outlineStyles(selected)}</style>
}
