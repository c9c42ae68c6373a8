import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"

type PageProps = { title?: string; intro?: ReactNode; above?: ReactNode; narrow?: boolean; children?: ReactNode }

/** The frame of a built-in page: margins, width and main heading. */
export function Page({ title, intro, above, narrow, children }: PageProps): ReactNode {
  return (
    <div className="band pt-6 md:pt-10">
      <div className={clx("page-width @container", narrow && "max-w-3xl")}>
        {above}
        {title && (
          <div className="mb-8">
            <h1 className="text-3xl tracking-tight md:text-4xl">{title}</h1>
            {intro && <p className="text-shop-muted mt-3 max-w-2xl whitespace-pre-line">{intro}</p>}
          </div>
        )}
        {children}
      </div>
    </div>
  )
}
