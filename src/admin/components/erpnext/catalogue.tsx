import { Alert, Button } from "@medusajs/ui"
import { useQueryClient } from "@tanstack/react-query"
import { type ReactElement, useEffect, useEffectEvent } from "react"
import { Link } from "react-router-dom"
import { isActive, useRefresh, useRuns, useStartRun, useStatus } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { Section } from "../common/section"
import { HeldRemovals } from "./held-removals"
import { LINK } from "./parts"
import { RunHistory } from "./run-history"
import { RunProgress } from "./run-parts"
import { useErpnextText } from "./use-erpnext-text"

export function Catalogue(): ReactElement {
  const { t, time } = useErpnextText()
  const status = useStatus().data?.status
  const runs = useRuns(0).data?.runs
  const active = runs?.findLast(isActive)
  const start = useStartRun()
  const refresh = useRefresh()
  const client = useQueryClient()

  const onFinished = useEffectEvent(() => {
    void refresh()
    void client.invalidateQueries({ queryKey: ["products"] })
  })
  const lastFinished = runs?.find((run) => !isActive(run))?.id
  useEffect(() => {
    if (lastFinished) onFinished()
  }, [lastFinished])

  const facts = status && [
    t("catalogue.linked", { count: status.linked_products }),
    status.setup && t("catalogue.nextNightly", { time: time(status.next_nightly_at) }),
    status.pending_pictures > 0 && t("catalogue.pendingPictures", { count: status.pending_pictures }),
    status.pending_writes > 0 && t("catalogue.pendingWrites", { count: status.pending_writes }),
  ]
  const isBusy = start.isPending || runs?.some((run) => isActive(run) && run.trigger === "manual")
  const actions = [true, false].map((dry_run) => (
    <Button
      key={String(dry_run)}
      size="small"
      variant={dry_run || !status?.setup ? "secondary" : "primary"}
      disabled={isBusy}
      onClick={() => start.mutate({ kind: "full", dry_run })}
    >
      {t(dry_run ? "catalogue.dryRun" : "syncNow")}
    </Button>
  ))

  return (
    <Section title={t("catalogue.title")} subtitle={facts?.filter(Boolean).join(" ")} actions={actions}>
      <ActionError error={start.error} className="px-6 py-4" />
      {active && <RunProgress run={active} />}
      {status?.held_run && !active && <HeldRemovals run={status.held_run} total={status.linked_products} />}
      {status?.unsold_currency && (
        <div className="px-6 py-4">
          <Alert variant="warning">
            {t("catalogue.unsoldCurrency", { currency: status.unsold_currency.toUpperCase() })}{" "}
            <Link to="/settings/regions" className={LINK}>
              {t("catalogue.regions")}
            </Link>
          </Alert>
        </div>
      )}
      <RunHistory />
    </Section>
  )
}
