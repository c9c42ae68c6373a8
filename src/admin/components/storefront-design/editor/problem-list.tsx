import { ExclamationCircleSolid } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactElement } from "react"
import { nodeAt } from "../../../../design/edit/node-list"
import { readNode } from "../../../../design/nodes"
import { useEditor } from "../state/editor-context"
import type { EditorProblem } from "../state/use-problems"
import { useDesignNames } from "../use-design-names"
import { useDesignText } from "../use-design-text"

const MAX_SHOWN = 30

/** Beside the JSON a problem is named by its path, and elsewhere by its page and component. */
export function ProblemList({ isJson, onPick }: { isJson?: boolean; onPick?: () => void }): ReactElement {
  const { t } = useDesignText()
  const { areaName, componentName } = useDesignNames()
  const { design, problems, dispatch } = useEditor()

  const describe = ({ address, message, advice }: EditorProblem): string => {
    const node = address && nodeAt(design, address)
    return node && !isJson
      ? `${areaName(design, address.area)} › ${componentName(readNode(node).key)}: ${advice}`
      : message
  }
  const reveal = ({ address, path }: EditorProblem): void => {
    dispatch(
      !address && path[0] === "layout"
        ? { type: "open", area: "layout" }
        : { type: "select", address: address ?? null },
    )
    onPick?.()
  }
  return (
    <ul aria-label={t("problems.label")} className="txt-compact-xsmall">
      {problems.slice(0, MAX_SHOWN).map((problem, index) => (
        <li key={index}>
          <button
            type="button"
            className="hover:bg-ui-bg-base-hover flex w-full gap-x-2 rounded-md p-1.5 text-start"
            onClick={() => reveal(problem)}
          >
            <ExclamationCircleSolid
              role="img"
              aria-label={t(`problems.${problem.severity}`)}
              className={clx(
                "mt-0.5 shrink-0",
                problem.severity === "error" ? "text-ui-tag-red-icon" : "text-ui-tag-orange-icon",
              )}
            />
            <span className="wrap-anywhere">{describe(problem)}</span>
          </button>
        </li>
      ))}
      {problems.length > MAX_SHOWN && (
        <li className="text-ui-fg-subtle p-1.5">{t("problems.more", { count: problems.length - MAX_SHOWN })}</li>
      )}
    </ul>
  )
}

export function ProblemsFooter({ isJson }: { isJson: boolean }): ReactElement | null {
  if (useEditor().problems.length === 0) return null
  return (
    <div className="max-h-44 shrink-0 overflow-y-auto border-t p-1.5">
      <ProblemList isJson={isJson} />
    </div>
  )
}
