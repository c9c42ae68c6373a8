import type { ReactNode } from "react"

type EmptyStateProps = { title: string; text: string; heading?: "h1" | "h2"; children?: ReactNode }

/** Says why there is nothing to show. `children` are the ways onward. */
export function EmptyState({ title, text, heading: Heading = "h2", children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center gap-3 px-4 py-20 text-center md:py-28">
      <Heading className="text-2xl tracking-tight md:text-3xl">{title}</Heading>
      <p className="text-shop-muted">{text}</p>
      {children && <div className="mt-4 flex flex-wrap items-center justify-center gap-4">{children}</div>}
    </div>
  )
}
