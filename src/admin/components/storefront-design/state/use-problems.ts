import { useDeferredValue, useMemo } from "react"
import { checkDesign } from "../../../../design/check/check-design"
import { addressAt, type NodeAddress } from "../../../../design/nodes"
import { contentPageSlugs } from "../../../../design/pages"
import { referencesOf } from "../../../../design/references"
import type { Design, JsonPath, Problem } from "../../../../design/types"
import { useMissingHandles } from "../../../hooks/store-handles"
import { useDesignText } from "../use-design-text"

export type EditorProblem = {
  severity: "error" | "warning"
  path: JsonPath
  /** With its place in the JSON. */
  message: string
  /** Without, for showing beside the thing itself. */
  advice: string
  address?: NodeAddress
  /** Whether it is about one setting that the form has a field for. */
  isOfField: boolean
}

function toEditorProblem({ code, path, message }: Problem, severity: EditorProblem["severity"]): EditorProblem {
  const advice = message.slice(message.indexOf(": ") + 2)
  return {
    severity,
    path,
    message,
    advice: advice.charAt(0).toUpperCase() + advice.slice(1),
    address: addressAt(path),
    isOfField: code === "wrong_value",
  }
}

/** Errors first, then warnings and references to things that the store does not have. */
export function useProblems(current: Design): EditorProblem[] {
  const { t } = useDesignText()
  const design = useDeferredValue(current)
  const references = useMemo(() => referencesOf(design), [design])
  const missing = useMissingHandles(references)

  return useMemo(() => {
    const { errors, warnings } = checkDesign(design)
    const slugs = contentPageSlugs(design)
    const dangling = references
      .filter(({ kind, handle }) => (kind === "page" ? !slugs.includes(handle) : missing?.[kind].includes(handle)))
      .map(({ kind, handle, path }): EditorProblem => {
        const advice = t(`problems.missing.${kind}`, { handle })
        return { severity: "warning", path, message: advice, advice, address: addressAt(path), isOfField: true }
      })
    return [
      ...errors.map((problem) => toEditorProblem(problem, "error")),
      ...warnings.map((problem) => toEditorProblem(problem, "warning")),
      ...dangling,
    ]
  }, [design, references, missing, t])
}
