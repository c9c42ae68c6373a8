import { Alert } from "@medusajs/ui"
import { type ReactElement, type ReactNode, useState } from "react"
import { Link } from "react-router-dom"
import type { AdminOrderRun, SendingReport } from "../../../erpnext/reconcile/types"
import { PAGE_SIZE } from "../../hooks/erpnext"
import { Pager } from "../common/pager"
import { Empty, LINK } from "../erpnext/parts"
import { FiguresTable } from "./figures-table"
import { useReconcileText } from "./use-reconcile-text"

function Problem({ message, advice, count, orders }: SendingReport["problems"][number]): ReactElement {
  const { t } = useReconcileText()
  return (
    <li className="txt-small flex flex-col gap-y-1 px-6 py-4 wrap-anywhere">
      <p className="font-medium whitespace-pre-line">{message}</p>
      <p className="text-ui-fg-subtle">{advice}</p>
      <p className="text-ui-fg-subtle flex flex-wrap items-baseline gap-x-3">
        {orders.map(({ id, display_id }) => (
          <Link key={id} to={`/orders/${id}`} className={`${LINK} py-0.5`}>
            {t("order", { number: display_id })}
          </Link>
        ))}
        {count > orders.length && t("result.more", { count: count - orders.length })}
      </p>
    </li>
  )
}

function StockEffects({ stock }: Pick<SendingReport, "stock">): ReactElement {
  const { t } = useReconcileText()
  const [page, setPage] = useState(0)
  const rows = stock
    .slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
    .map(({ item_code, free, delivered, reserved }) => [
      item_code,
      ...[free, delivered, reserved, free - delivered - reserved].map((units) => units.toLocaleString()),
    ])
  return (
    <div>
      <div className="flex flex-col gap-y-3 px-6 py-4">
        <Alert variant="warning">{t("result.stockWarning")}</Alert>
        <FiguresTable
          columns={["item", "free", "delivered", "reserved", "after"].map((key) => t(`result.stock.${key}`))}
          rows={rows}
        />
      </div>
      <Pager page={page} size={PAGE_SIZE} count={stock.length} onChange={setPage} />
    </div>
  )
}

export function SendingResult({ run }: { run: AdminOrderRun }): ReactNode {
  const { t, date } = useReconcileText()
  if (!run.report) return run.status === "succeeded" && <Empty>{t("result.noOrders")}</Empty>
  const { counts, documents, problems, stock } = run.report
  const context = run.kind === "dry_run" ? "dry" : undefined
  const outcome = (["sent", "failed", "present", "skipped"] as const)
    .filter((key) => key === "sent" || counts[key])
    .map((key) => t(`result.${key}`, { count: counts[key], context }))
  const made = Object.entries(documents).flatMap(([key, count]) =>
    count ? [t(`result.documents.${key}`, { count })] : [],
  )
  return (
    <>
      <div role="status" className="txt-small flex flex-col gap-y-1 px-6 py-4">
        <p className="font-medium">{outcome.join(" ")}</p>
        {made.length > 0 && <p>{t("result.makes", { documents: new Intl.ListFormat("en").format(made) })}</p>}
        <p className="text-ui-fg-subtle">
          {t("result.at", { context, time: date(run.created_at, { timeStyle: "short" }) })}
        </p>
      </div>
      {problems.length > 0 && (
        <ul aria-label={t("result.problems")} className="divide-y">
          {problems.map((problem) => (
            <Problem key={problem.message} {...problem} />
          ))}
        </ul>
      )}
      {stock.length > 0 && <StockEffects key={run.id} stock={stock} />}
    </>
  )
}
