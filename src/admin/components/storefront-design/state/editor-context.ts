import { createContext, type Dispatch, useContext, useSyncExternalStore } from "react"
import type { NodeAddress } from "../../../../design/nodes"
import type { Design } from "../../../../design/types"
import type { DraftSaver, SaveStatus } from "./draft-saver"
import type { EditorAction, EditorState } from "./editor-state"
import type { EditorProblem } from "./use-problems"

export type Editor = EditorState & {
  designId: string
  dispatch: Dispatch<EditorAction>
  edit: (design: Design, options?: { merge?: string; select?: NodeAddress | null }) => void
  problems: EditorProblem[]
  saver: DraftSaver
}

export const EditorContext = createContext<Editor | null>(null)

export function useEditor(): Editor {
  const editor = useContext(EditorContext)
  if (!editor) throw new Error("useEditor needs an EditorProvider above it.")
  return editor
}

export function useSaveStatus(): SaveStatus {
  const { saver } = useEditor()
  return useSyncExternalStore(saver.subscribe, saver.getStatus)
}
