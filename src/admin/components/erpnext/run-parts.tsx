import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminRun } from "../../../erpnext/admin-api"
import { ProgressBar } from "../common/progress-bar"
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
  const text =
    run.total === null ? t(`runs.status.${run.status}`) : t("runs.progress", { done: run.done, total: run.total })
  return (
    <ProgressBar
      title={<RunName run={run} />}
      label={t("runs.progressLabel")}
      text={text}
      done={run.done}
      total={run.total}
    />
  )
}
