import { type RefObject, useEffect, useEffectEvent, useRef, useState } from "react"
import { addressOf, nodeId } from "../../../../design/nodes"
import { type EditorMessage, isFrom, MESSAGE_SOURCE, type StorefrontMessage } from "../../../../design/preview-protocol"
import { useEditor, useSaveStatus } from "../state/editor-context"

type Bridge = { state: "loading" | "connected" | "silent"; onLoad: () => void }

const LOAD_MS = 30_000
/** A frame reports "load" even for the browser's own error page, so only the storefront's greeting counts. */
const GREETING_MS = 5000

/** Keeps the storefront in the frame in step with the editor. */
export function usePreviewBridge(frame: RefObject<HTMLIFrameElement | null>, url: string, isDraft: boolean): Bridge {
  const { selected, dispatch } = useEditor()
  const { revision } = useSaveStatus().stored
  const selectedId = isDraft && selected ? nodeId(selected) : null
  const [state, setState] = useState<Bridge["state"]>("loading")
  const [loads, setLoads] = useState(0)
  const [greetings, setGreetings] = useState(0)
  const shownRevision = useRef(revision)
  const deadline = useRef<ReturnType<typeof setTimeout>>(undefined)
  const { origin } = new URL(url)

  const send = useEffectEvent((message: EditorMessage) =>
    frame.current?.contentWindow?.postMessage({ ...message, source: MESSAGE_SOURCE }, origin),
  )

  useEffect(() => {
    const listen = (event: MessageEvent<unknown>): void => {
      if (!isFrom<StorefrontMessage>(event, { window: frame.current?.contentWindow, origins: [origin] })) return
      if (event.data.type === "ready") {
        clearTimeout(deadline.current)
        shownRevision.current = event.data.revision ?? shownRevision.current
        setState("connected")
        setGreetings((count) => count + 1)
      }
      const address = event.data.type === "picked" && addressOf(String(event.data.id))
      if (address && isDraft) dispatch({ type: "select", address })
    }
    window.addEventListener("message", listen)
    return () => window.removeEventListener("message", listen)
  }, [frame, origin, isDraft, dispatch])

  useEffect(() => {
    if (loads > 0) send({ type: "hello" })
    deadline.current = setTimeout(() => setState("silent"), loads > 0 ? GREETING_MS : LOAD_MS)
    return () => clearTimeout(deadline.current)
  }, [loads])

  useEffect(() => {
    if (state !== "connected" || !isDraft || shownRevision.current >= revision) return
    shownRevision.current = revision
    send({ type: "refresh" })
  }, [state, isDraft, revision, greetings])

  useEffect(() => {
    if (greetings > 0) send({ type: "select", id: selectedId })
  }, [greetings, selectedId])

  return { state, onLoad: () => setLoads((count) => count + 1) }
}
