import { clx } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"

const TONES = {
  info: "bg-ui-tag-blue-bg text-ui-tag-blue-text",
  warning: "bg-ui-tag-orange-bg text-ui-tag-orange-text",
  error: "bg-ui-tag-red-bg text-ui-tag-red-text",
}

type BannerProps = { tone: keyof typeof TONES; text: string; children: ReactNode }

export function Banner({ tone, text, children }: BannerProps): ReactElement {
  return (
    <div
      role={tone === "info" ? "status" : "alert"}
      className={clx("flex flex-wrap items-center gap-2 border-b px-4 py-2", TONES[tone])}
    >
      <p className="txt-compact-small min-w-64 flex-1">{text}</p>
      {children}
    </div>
  )
}
