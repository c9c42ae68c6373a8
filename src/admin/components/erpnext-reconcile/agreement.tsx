import { CheckCircleSolid, ExclamationCircleSolid } from "@medusajs/icons"
import { Button, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { AdminAgreement } from "../../../erpnext/reconcile/types"
import { useAgreement, useCompareNow, useExportDifferences } from "../../hooks/erpnext-reconcile"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { Section } from "../common/section"
import { Empty } from "../erpnext/parts"
import { AgreementChart } from "./agreement-chart"
import { Differences } from "./differences"
import { OrderRunState } from "./order-run-state"
import { useReconcileText } from "./use-reconcile-text"

function Verdict({ counts, compared_at }: AdminAgreement): ReactElement {
  const { t, date } = useReconcileText()
  const verdict = [
    t("books.agree", { count: counts.agrees }),
    counts.differs > 0 && t("books.differ", { count: counts.differs }),
  ]
  const notes = [
    compared_at && t("books.comparedAt", { time: date(compared_at, { timeStyle: "short" }) }),
    counts.sending > 0 && t("books.sending", { count: counts.sending }),
    counts.skipped > 0 && t("books.skipped", { count: counts.skipped }),
  ]
  const isCompared = counts.agrees + counts.differs > 0
  return (
    <div className="px-6 py-4">
      <p role="status" className="txt-xlarge-plus flex items-center gap-x-2">
        {counts.differs > 0 && <ExclamationCircleSolid aria-hidden className="text-ui-tag-red-icon shrink-0" />}
        {isCompared && !counts.differs && <CheckCircleSolid aria-hidden className="text-ui-tag-green-icon shrink-0" />}
        {isCompared ? verdict.filter(Boolean).join(", ") : t("books.noneSent")}
      </p>
      <Text size="small" className="text-ui-fg-subtle">
        {notes.filter(Boolean).join(" ")}
      </Text>
    </div>
  )
}

function Result(comparison: AdminAgreement): ReactElement {
  const { t } = useReconcileText()
  const { counts, days, run, compared_at } = comparison
  const hasOrders = Object.values(counts).some(Boolean)
  return (
    <>
      {hasOrders && <Verdict {...comparison} />}
      {run && <OrderRunState run={run} />}
      {!hasOrders && run?.status !== "running" && <Empty>{t(compared_at ? "books.noOrders" : "books.never")}</Empty>}
      {hasOrders && <AgreementChart days={days} />}
      {counts.differs > 0 && <Differences news={`${counts.differs} ${compared_at}`} />}
    </>
  )
}

export function Agreement(): ReactElement {
  const { t } = useReconcileText()
  const query = useAgreement()
  const compare = useCompareNow()
  const download = useExportDifferences()
  const { counts, run } = query.data?.comparison ?? {}
  const isUnderWay = run?.status === "running" && !run.error
  const actions = (
    <>
      {Boolean(counts?.differs) && (
        <Button size="small" variant="secondary" isLoading={download.isPending} onClick={() => download.mutate()}>
          {t("books.export")}
        </Button>
      )}
      <Button
        size="small"
        variant="secondary"
        disabled={isUnderWay}
        isLoading={compare.isPending}
        onClick={() => compare.mutate()}
      >
        {t("books.compare")}
      </Button>
    </>
  )
  return (
    <Section title={t("books.title")} subtitle={t("books.subtitle")} actions={actions}>
      <ActionError error={compare.error ?? download.error} className="px-6 py-4" />
      <Loaded query={query} failure={t("books.loadFailed")}>
        {({ comparison }) => <Result {...comparison} />}
      </Loaded>
    </Section>
  )
}
