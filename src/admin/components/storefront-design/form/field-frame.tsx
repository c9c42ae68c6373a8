import { clx, Hint, Label } from "@medusajs/ui"
import { type ReactElement, type ReactNode, useId } from "react"
import type { EditorProblem } from "../state/use-problems"

/** What ties an input to its label, hint and error. */
export type InputAttributes = { id: string; "aria-describedby": string; "aria-invalid": boolean }

type FieldFrameProps = {
  title: string
  hint?: string
  problem?: Pick<EditorProblem, "severity" | "advice">
  isInline?: boolean
  children: (input: InputAttributes) => ReactNode
}

export function FieldFrame({ title, hint, problem, isInline, children }: FieldFrameProps): ReactElement {
  const id = useId()
  return (
    <div className="flex flex-col gap-y-1.5">
      <div className={clx("flex gap-1.5", isInline ? "items-center justify-between" : "flex-col")}>
        <Label htmlFor={id} size="small" weight="plus">
          {title}
        </Label>
        {children({ id, "aria-describedby": `${id}-notes`, "aria-invalid": problem?.severity === "error" })}
      </div>
      <div id={`${id}-notes`} className="flex flex-col gap-y-1 empty:hidden">
        {problem && (
          <Hint role="alert" className={problem.severity === "error" ? "text-ui-fg-error" : "text-ui-tag-orange-text"}>
            {problem.advice}
          </Hint>
        )}
        {hint && <Hint>{hint}</Hint>}
      </div>
    </div>
  )
}
