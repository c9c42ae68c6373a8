import type { ReactElement, ReactNode } from "react"

export function Captioned({ caption, children }: { caption: string; children: ReactNode }): ReactElement {
  return (
    <div className="flex min-w-0 flex-col gap-y-1">
      <span className="txt-compact-xsmall text-ui-fg-subtle">{caption}</span>
      {children}
    </div>
  )
}
