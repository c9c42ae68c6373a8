import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminRun } from "../../../erpnext/admin-api"
import { useErpnextText } from "./use-erpnext-text"

const COLORS = {
  queued: "grey",
  running: "blue",
  succeeded: "green",
  failed: "red",
  held: "orange",
  partly: "orange",
} as const

export function RunStatus({ run }: { run: AdminRun }): ReactElement {
  const { t } = useErpnextText()
  const outcome = run.held_removals && !run.dry_run ? "held" : run.counts.failed ? "partly" : "succeeded"
  const status = run.status === "succeeded" ? outcome : run.status
  return (
    <StatusBadge color={COLORS[status]} className="whitespace-nowrap">
      {t(`runs.status.${status}`)}
    </StatusBadge>
  )
}

const COUNTED = ["created", "updated", "deleted", "unchanged", "skipped", "failed", "warnings"] as const

export function RunCounts({ run }: { run: AdminRun }): string {
  const { t } = useErpnextText()
  if (run.error) return run.error
  const parts = COUNTED.filter((key) => run.counts[key] > 0).map((key) =>
    t(`runs.counts.${key}`, { count: run.counts[key], context: run.dry_run ? "dry" : undefined }),
  )
  return parts.join(", ") || (run.status === "succeeded" ? t("runs.nothing") : "")
}

export function RunName({ run }: { run: AdminRun }): string {
  const { t } = useErpnextText()
  return t(`runs.names.${run.dry_run ? "dry" : run.trigger === "manual" ? run.kind : run.trigger}`)
}

export function RunProgress({ run }: { run: AdminRun }): ReactElement {
  const { t } = useErpnextText()
  const share = run.total ? Math.min(100, Math.round((100 * run.done) / run.total)) : 0
  const text =
    run.total === null ? t(`runs.status.${run.status}`) : t("runs.progress", { done: run.done, total: run.total })
  return (
    <div className="txt-compact-small flex flex-col gap-y-2 px-6 py-4">
      <div className="flex justify-between gap-x-4">
        <span className="font-medium">
          <RunName run={run} />
        </span>
        <span className="text-ui-fg-subtle">{text}</span>
      </div>
      <div
        role="progressbar"
        aria-label={t("runs.progressLabel")}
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
