import { Alert, Button } from "@medusajs/ui"
import { useQueryClient } from "@tanstack/react-query"
import { type ReactElement, useEffect, useRef } from "react"
import type { AdminErpnextOrder } from "../../../modules/erpnext-order/types"
import { useDismissProblem, useSendOrder } from "../../hooks/erpnext-sales"
import { ActionError } from "../common/action-error"
import { Section } from "../common/section"
import { OrderDocuments, OrderStatuses } from "./order-state"
import { RefundButton } from "./refund-button"
import { useSalesText } from "./use-sales-text"

/** News from ERPNext can bring a fulfillment or a capture, which the rest of the page should show too. */
function useReloadOrderOnChange(news: string): void {
  const client = useQueryClient()
  const seen = useRef(news)
  useEffect(() => {
    if (seen.current !== news) void client.invalidateQueries({ queryKey: ["orders"] })
    seen.current = news
  }, [client, news])
}

export function OrderPanel({ id, order }: { id: string; order: AdminErpnextOrder }): ReactElement {
  const { t, date } = useSalesText()
  const send = useSendOrder(id)
  const dismiss = useDismissProblem(id)
  const { skipped, sending, state, documents, problems, read_at } = order
  useReloadOrderOnChange(String(read_at))

  const hasProblem = problems.some(({ retryable }) => retryable)
  const hasFailed = !state && problems.some(({ retryable, severity }) => retryable && severity === "error")
  const read =
    state && read_at ? t("order.readAt", { time: date(read_at, { timeStyle: "short" }) }) : t("order.notSent")
  const action = (
    <Button size="small" variant="secondary" isLoading={send.isPending} onClick={() => send.mutate()}>
      {t(hasFailed ? "order.retry" : state && !hasProblem ? "order.refresh" : "order.send")}
    </Button>
  )
  return (
    <Section
      title={t("order.title")}
      subtitle={
        <span role="status">{skipped ? t(`order.skipped.${skipped}`) : sending ? t("order.sending") : read}</span>
      }
      actions={skipped !== "draft" && action}
    >
      <ActionError error={send.error ?? dismiss.error} className="px-6 py-4" />
      {problems.map((problem) => (
        <div key={problem.id} role="alert" className="px-6 py-4">
          <Alert variant={problem.severity} className="wrap-anywhere">
            <p className="font-medium whitespace-pre-line">{problem.message}</p>
            <p className="text-ui-fg-subtle">{problem.advice}</p>
            {!problem.retryable && (
              <div className="mt-2 flex flex-wrap gap-2">
                {problem.id === order.refund_offer?.problem_id && <RefundButton orderId={id} />}
                <Button
                  size="small"
                  variant="secondary"
                  disabled={dismiss.isPending}
                  onClick={() => dismiss.mutate(problem.id)}
                >
                  {t("order.dismiss")}
                </Button>
              </div>
            )}
          </Alert>
        </div>
      ))}
      {state?.docstatus === 1 && <OrderStatuses state={state} />}
      {documents.length > 0 && <OrderDocuments documents={documents} />}
    </Section>
  )
}
