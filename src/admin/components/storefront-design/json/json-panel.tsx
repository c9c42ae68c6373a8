import { closeCompletion } from "@codemirror/autocomplete"
import { json, jsonLanguage } from "@codemirror/lang-json"
import { lintGutter, setDiagnostics } from "@codemirror/lint"
import { Transaction } from "@codemirror/state"
import { Text } from "@medusajs/ui"
import { basicSetup, EditorView } from "codemirror"
import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef } from "react"
import { writeDesign } from "../../../../design/file/write-design"
import { type NodeAddress, visitAt } from "../../../../design/nodes"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { completeDesign } from "./complete"
import { diagnose, offsetOf } from "./diagnose"
import { editorTheme } from "./editor-theme"

const DIAGNOSE_DELAY_MS = 250

export function JsonPanel(): ReactElement {
  const { t } = useDesignText()
  const { design, json: typed, selected, problems, dispatch } = useEditor()
  const text = useMemo(() => typed?.text ?? writeDesign(design), [typed, design])
  const host = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView>(null)

  const createView = useEffectEvent(
    (parent: HTMLElement) =>
      new EditorView({
        parent,
        doc: text,
        extensions: [
          basicSetup,
          json(),
          jsonLanguage.data.of({ autocomplete: completeDesign }),
          lintGutter(),
          editorTheme,
          EditorView.lineWrapping,
          EditorView.contentAttributes.of({ "aria-label": t("json.label"), tabindex: "0" }),
          EditorView.updateListener.of(({ state, transactions }) => {
            const isTyped = transactions.some((change) => change.docChanged && !change.annotation(Transaction.remote))
            if (isTyped) dispatch({ type: "typeJson", text: state.doc.toString(), at: Date.now() })
          }),
        ],
      }),
  )
  useEffect(() => {
    const view = (editor.current = host.current && createView(host.current))
    return () => view?.destroy()
  }, [])

  // Text that was typed here is already on screen, and may be ahead of what has come back through the state.
  useEffect(() => {
    const view = editor.current
    if (typed || !view || view.state.doc.toString() === text) return
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    })
  }, [typed, text])

  const reveal = useEffectEvent((address: NodeAddress) => {
    const [view, node] = [editor.current, visitAt(design, address)]
    if (!view || !node || typed?.error) return
    const anchor = offsetOf(view.state.doc.toString(), node.path)
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) })
  })
  useEffect(() => {
    if (selected) reveal(selected)
  }, [selected])

  useEffect(() => {
    const timer = setTimeout(() => {
      const view = editor.current
      view?.dispatch(setDiagnostics(view.state, diagnose(view.state.doc.toString(), problems)))
    }, DIAGNOSE_DELAY_MS)
    return () => clearTimeout(timer)
  }, [text, problems])

  return (
    <>
      {/* The surrounding dialog marks Escape as handled before CodeMirror sees it. */}
      <div
        ref={host}
        className="min-h-0 flex-1"
        onKeyDown={({ key }) => key === "Escape" && editor.current && closeCompletion(editor.current)}
      />
      <Text
        size="xsmall"
        role="status"
        className={`border-t px-3 py-2 ${typed?.error ? "text-ui-fg-error" : "text-ui-fg-subtle"}`}
      >
        {typed?.error ? t("json.notSaved", { error: typed.error }) : t("json.hint")}
      </Text>
    </>
  )
}
