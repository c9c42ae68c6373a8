import type { Tone } from "@design/components/shared-fields"
import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"

/** The value of `data-tone`. Without one, a component takes the colours of whatever holds it. */
export function toneOf(tone: Tone): Tone | undefined {
  return tone === "default" ? undefined : tone
}

export function BandHeading({ children, aside }: { children: string; aside?: ReactNode }): ReactNode {
  if (!children && !aside) return null
  return (
    <div className="mb-6 flex items-baseline justify-between gap-4 @3xl:mb-8">
      {children ? <h2 className="text-2xl tracking-tight @3xl:text-3xl">{children}</h2> : <span />}
      {aside}
    </div>
  )
}

type BandProps = { tone: Tone; heading?: string; className?: string; innerClassName?: string; children: ReactNode }

/** The frame of most components. Its content sizes itself by container queries, so it also fits in a column. */
export function Band({ tone, heading = "", className, innerClassName, children }: BandProps): ReactNode {
  return (
    <section data-tone={toneOf(tone)} className={clx("band", className)}>
      <div className={clx("page-width @container", innerClassName)}>
        <BandHeading>{heading}</BandHeading>
        {children}
      </div>
    </section>
  )
}
