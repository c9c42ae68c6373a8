import { Button, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Link } from "react-router-dom"
import type { AdminComparison } from "../../../erpnext/reconcile/types"
import { useMend } from "../../hooks/erpnext-reconcile"
import { ActionError } from "../common/action-error"
import { RefundButton } from "../erpnext-sales/refund-button"
import { ExternalLink, LINK } from "../erpnext/parts"
import { FiguresTable } from "./figures-table"
import { useReconcileText } from "./use-reconcile-text"

type Explained = AdminComparison["differences"][number]

function CauseText({ cause, erpnext_url }: Explained): ReactElement {
  const { t } = useReconcileText()
  const { message, advice, document, setting } = cause
  return (
    <div className="flex flex-col items-start gap-y-1">
      <p className="whitespace-pre-line">{message}</p>
      <p className="text-ui-fg-subtle">{advice}</p>
      {document && erpnext_url && <ExternalLink href={erpnext_url}>{document.name}</ExternalLink>}
      {setting && (
        <a href={`#setting-${setting}`} className={LINK}>
          {t("differences.toSetting")}
        </a>
      )}
    </div>
  )
}

export function DifferenceRow({ order }: { order: AdminComparison }): ReactElement {
  const { t, money, date } = useReconcileText()
  const mend = useMend()
  const { id, display_id: number, differences } = order
  const causes = new Map(differences.map((each) => [each.cause.message, each]))
  const rows = differences.map(({ figure, item_code, medusa, erpnext, unit }) => [
    [t(`figures.${figure}`), item_code].filter(Boolean).join(": "),
    ...[medusa, erpnext].map((value) =>
      unit === "money" ? money(value, order.currency_code) : value.toLocaleString(),
    ),
  ])

  // Awaited, because the row is gone by the time that a successful try answers.
  const runMend = async (): Promise<void> => {
    const result = (await mend.mutateAsync(id).catch(() => null))?.order.result
    if (result)
      toast[result === "agrees" ? "success" : result === "differs" ? "warning" : "info"](
        t(`differences.mended.${result}`, { number }),
      )
  }

  return (
    <li className="txt-small flex flex-col gap-y-3 px-6 py-4">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
        <div className="flex min-w-0 flex-wrap items-baseline gap-x-3">
          <Link to={`/orders/${id}`} className={`${LINK} font-medium`}>
            {t("order", { number })}
          </Link>
          <span className="text-ui-fg-subtle wrap-anywhere">
            {[date(order.placed_at), order.email].filter(Boolean).join(" · ")}
          </span>
        </div>
        <div className="flex flex-wrap gap-2">
          {differences.some(({ cause }) => cause.mend === "refund") && <RefundButton orderId={id} />}
          <Button size="small" variant="secondary" isLoading={mend.isPending} onClick={() => void runMend()}>
            {t("differences.mend")}
          </Button>
        </div>
      </div>
      <div className="grid items-start gap-x-10 gap-y-3 lg:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-y-3 wrap-anywhere">
          {[...causes].map(([message, each]) => (
            <CauseText key={message} {...each} />
          ))}
        </div>
        <FiguresTable columns={[t("differences.figure"), "Medusa", "ERPNext"]} rows={rows} />
      </div>
      <ActionError error={mend.error} />
    </li>
  )
}
