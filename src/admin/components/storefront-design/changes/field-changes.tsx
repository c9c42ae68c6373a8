import type { ReactElement } from "react"
import type { FieldChange } from "../../../../design/compare/compare-fields"
import { useDesignText } from "../use-design-text"

const MAX_LENGTH = 80
const CONTEXT = 20

/** Two long texts are shown from shortly before their first difference. */
function excerpts(from: string, to: string): string[] {
  let same = 0
  while (same < from.length && from[same] === to[same]) same++
  const start = Math.max(from.length, to.length) > MAX_LENGTH ? Math.max(0, same - CONTEXT) : 0
  return [from, to].map(
    (text) =>
      (start ? "…" : "") + text.slice(start, start + MAX_LENGTH) + (text.length > start + MAX_LENGTH ? "…" : ""),
  )
}

export function FieldChanges({ fields }: { fields: FieldChange[] }): ReactElement {
  const { t, label } = useDesignText()
  const describe = (value: unknown): string => {
    if (value === undefined || value === "") return t("changes.nothing")
    if (typeof value === "boolean") return t(value ? "changes.on" : "changes.off")
    if (Array.isArray(value)) return t("changes.entries", { count: value.length })
    return typeof value === "string" ? value : JSON.stringify(value)
  }
  return (
    <ul className="txt-compact-xsmall text-ui-fg-subtle flex flex-col gap-y-1">
      {fields.map(({ names, from, to }, index) => {
        const [before, after] = excerpts(describe(from), describe(to))
        return (
          <li key={index} className="wrap-anywhere">
            {names.map((name) => (typeof name === "number" ? name : label(name))).join(" › ")}: <del>{before}</del> →{" "}
            <ins className="text-ui-fg-base no-underline">{after}</ins>
          </li>
        )
      })}
    </ul>
  )
}
