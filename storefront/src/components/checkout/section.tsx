import type { ReactNode } from "react"

type SectionProps = { title: string; aside?: ReactNode; className?: string; children: ReactNode }

export function Section({ title, aside, className = "", children }: SectionProps): ReactNode {
  return (
    <section aria-label={title} className={`space-y-4 ${className}`}>
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 className="text-xl">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  )
}
