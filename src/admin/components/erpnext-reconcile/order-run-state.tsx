import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { AdminOrderRun } from "../../../erpnext/reconcile/types"
import { useStopRun } from "../../hooks/erpnext-reconcile"
import { ActionError } from "../common/action-error"
import { ProgressBar } from "../common/progress-bar"
import { AlertRow } from "../common/rows"
import { useReconcileText } from "./use-reconcile-text"

/** A run's progress, or why it did not get to the end. */
export function OrderRunState({ run }: { run: AdminOrderRun }): ReactNode {
  const { t } = useReconcileText()
  const stop = useStopRun()
  const { id, kind, status, done, total, error } = run
  if (status === "succeeded") return null
  if (status !== "running") {
    return (
      <AlertRow variant={status === "failed" ? "error" : "info"} className="wrap-anywhere">
        {t(`run.${status}`, { done, count: total, error })} {t(`run.again.${kind}`)}
      </AlertRow>
    )
  }
  const title = t(`run.running.${kind}`)
  return (
    <div>
      <div className="flex items-center pr-6">
        <ProgressBar
          title={title}
          label={title}
          text={t("run.progress", { done, count: total })}
          done={done}
          total={total}
        />
        <Button size="small" variant="secondary" isLoading={stop.isPending} onClick={() => stop.mutate(id)}>
          {t("run.stop")}
        </Button>
      </div>
      {error && (
        <AlertRow variant="warning" className="wrap-anywhere">
          {t("run.waiting", { error })}
        </AlertRow>
      )}
      <ActionError error={stop.error} className="px-6 py-4" />
    </div>
  )
}
