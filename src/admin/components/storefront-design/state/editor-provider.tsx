import {
  type ReactElement,
  type ReactNode,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useState,
} from "react"
import type { AdminDesign } from "../../../../design/admin-api"
import { designApi } from "../../../hooks/storefront-designs"
import { DraftSaver } from "./draft-saver"
import { type Editor, EditorContext } from "./editor-context"
import { editorReducer, initialState } from "./editor-state"
import { useProblems } from "./use-problems"

export function EditorProvider({ stored, children }: { stored: AdminDesign; children: ReactNode }): ReactElement {
  const designId = stored.id
  const [state, dispatch] = useReducer(editorReducer, stored.document, initialState)
  const [saver] = useState(
    () =>
      new DraftSaver(stored, {
        save: async (revision, document) => (await designApi.save(designId, { revision, document })).storefront_design,
        load: async () => (await designApi.retrieve(designId)).storefront_design,
      }),
  )
  const problems = useProblems(state.design)
  const edit = useCallback<Editor["edit"]>(
    (design, options) => dispatch({ type: "edit", design, at: Date.now(), ...options }),
    [],
  )

  useLayoutEffect(() => saver.change(state.design), [saver, state.design])
  useEffect(() => saver.learn(stored), [saver, stored])
  useEffect(() => () => saver.stopTimer(), [saver])

  const editor = useMemo(
    () => ({ ...state, designId, dispatch, edit, problems, saver }),
    [state, designId, edit, problems, saver],
  )
  return <EditorContext value={editor}>{children}</EditorContext>
}
