import type { ReactNode } from "react"

const KINDS = {
  error: "border-ui-tag-red-border bg-ui-tag-red-bg text-ui-tag-red-text",
  success: "border-ui-tag-green-border bg-ui-tag-green-bg text-ui-tag-green-text",
  info: "bg-shop-surface",
}

export function Notice({ kind = "info", children }: { kind?: keyof typeof KINDS; children: ReactNode }): ReactNode {
  return (
    <div
      role={kind === "error" ? "alert" : "status"}
      className={`rounded-field border px-4 py-3 text-sm ${KINDS[kind]}`}
    >
      {children}
    </div>
  )
}
