import { type RefObject, useEffect, useEffectEvent, useRef, useState } from "react"
import { addressOf, nodeId } from "../../../../design/nodes"
import { type EditorMessage, isFrom, MESSAGE_SOURCE, type StorefrontMessage } from "../../../../design/preview-protocol"
import { useEditor, useSaveStatus } from "../state/editor-context"

/** Keeps the storefront in the frame in step with the editor. Answers whether it has answered yet. */
export function usePreviewBridge(frame: RefObject<HTMLIFrameElement | null>, url: string, isDraft: boolean): boolean {
  const { selected, dispatch } = useEditor()
  const { revision } = useSaveStatus().stored
  const selectedId = isDraft && selected ? nodeId(selected) : null
  const [isConnected, setConnected] = useState(false)
  const shownRevision = useRef(revision)
  const { origin } = new URL(url)

  const send = useEffectEvent((message: EditorMessage) =>
    frame.current?.contentWindow?.postMessage({ ...message, source: MESSAGE_SOURCE }, origin),
  )

  useEffect(() => {
    const listen = (event: MessageEvent<unknown>): void => {
      if (!isFrom<StorefrontMessage>(event, { window: frame.current?.contentWindow, origins: [origin] })) return
      if (event.data.type === "ready") setConnected(true)
      const address = event.data.type === "picked" && addressOf(String(event.data.id))
      if (address && isDraft) dispatch({ type: "select", address })
    }
    window.addEventListener("message", listen)
    return () => window.removeEventListener("message", listen)
  }, [frame, origin, isDraft, dispatch])

  useEffect(() => {
    if (!isConnected || !isDraft || shownRevision.current === revision) return
    shownRevision.current = revision
    send({ type: "refresh" })
  }, [isConnected, isDraft, revision])

  useEffect(() => {
    if (isConnected) send({ type: "select", id: selectedId })
  }, [isConnected, selectedId])

  return isConnected
}
