import type { ReactElement, ReactNode } from "react"

type ProgressProps = { title: ReactNode; label: string; text: string; done: number; total: number | null }

export function ProgressBar({ title, label, text, done, total }: ProgressProps): ReactElement {
  const share = total ? Math.min(100, Math.round((100 * done) / total)) : 0
  return (
    <div className="txt-compact-small flex min-w-0 flex-1 flex-col gap-y-2 px-6 py-4">
      <div className="flex flex-wrap justify-between gap-x-4">
        <span className="font-medium">{title}</span>
        <span className="text-ui-fg-subtle">{text}</span>
      </div>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={share}
        aria-valuetext={text}
        className="bg-ui-bg-switch-off h-2 overflow-hidden rounded-full"
      >
        <div
          className="bg-ui-bg-interactive h-full transition-[width] motion-safe:animate-pulse"
          style={{ width: `${Math.max(share, 3)}%` }}
        />
      </div>
    </div>
  )
}
