import type { ReactNode } from "react"
import { getVisit } from "@/lib/visit"

type PlaceholderProps = { label: string; className?: string; children: ReactNode }

/** Stands in, in previews only, for a component that has nothing to draw, so that it can be seen and selected. */
export async function Placeholder({ label, className = "py-10", children }: PlaceholderProps): Promise<ReactNode> {
  if (!(await getVisit()).previewToken) return null
  return (
    <div
      data-placeholder
      className={`border border-dashed border-zinc-400 bg-zinc-100 px-4 text-center text-xs text-zinc-700 ${className}`}
    >
      <strong className="font-semibold">{label}.</strong> {children}
    </div>
  )
}
