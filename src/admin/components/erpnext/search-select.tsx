import { TrianglesMini } from "@medusajs/icons"
import { clx } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import { SearchPopover } from "../common/search-popover"
import { useErpnextText } from "./use-erpnext-text"

export type Labelled = {
  /** For screen readers. */
  label: string
  id?: string
  describedBy?: string
  invalid?: boolean
}

type SearchSelectProps = Labelled & { text: string | null | undefined; content: (close: () => void) => ReactNode }

/** Looks like a select, and opens a list with a search box. */
export function SearchSelect({ label, id, describedBy, invalid, text, content }: SearchSelectProps): ReactElement {
  const { t } = useErpnextText()
  const trigger = (
    <button
      type="button"
      role="combobox"
      id={id}
      aria-label={label}
      aria-describedby={describedBy}
      aria-invalid={invalid}
      className={clx(
        "bg-ui-bg-field hover:bg-ui-bg-field-hover shadow-buttons-neutral transition-fg txt-compact-small",
        "flex h-7 w-full min-w-0 items-center justify-between gap-x-2 rounded-md px-2 outline-none",
        "focus-visible:shadow-borders-interactive-with-active aria-[invalid=true]:shadow-borders-error",
        !text && "text-ui-fg-subtle",
      )}
    >
      <span className="truncate">{text || t("settings.choose")}</span>
      <TrianglesMini aria-hidden className="text-ui-fg-muted shrink-0" />
    </button>
  )
  return <SearchPopover trigger={trigger} content={content} />
}
