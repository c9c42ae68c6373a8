import type { ReactNode } from "react"
import { getVisit } from "@/lib/visit"

type PlaceholderProps = { label: string; className?: string; children: ReactNode }

/** Stands in, in previews only, for a component that has nothing to draw, so that it can be seen and selected. */
export async function Placeholder({ label, className = "py-10", children }: PlaceholderProps): Promise<ReactNode> {
  if (!(await getVisit()).previewToken) return null
  return (
    <div
      data-placeholder
      className={`border border-dashed border-ui-border-strong bg-shop-surface px-4 text-center text-xs text-shop-muted ${className}`}
    >
      <strong className="font-semibold">{label}.</strong> {children}
    </div>
  )
}
