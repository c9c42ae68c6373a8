import { Button, StatusBadge, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Link } from "react-router-dom"
import type { AdminFailure } from "../../../erpnext/admin-api"
import { useDismiss, useRetry } from "../../hooks/erpnext"
import { ActionError } from "../common/action-error"
import { RefundButton } from "../erpnext-sales/refund-button"
import { ExternalLink, LINK } from "./parts"
import { useErpnextText } from "./use-erpnext-text"

export function FailureRow({ failure }: { failure: AdminFailure }): ReactElement {
  const { t, time } = useErpnextText()
  const retry = useRetry()
  const dismiss = useDismiss()
  const { id, title, severity, erpnext_url, admin_path, retry_at } = failure

  // Awaited, because the row is gone by the time that a successful retry answers.
  const runRetry = async (): Promise<void> => {
    const answer = await retry.mutateAsync(id).catch(() => null)
    if (answer?.failure) toast.warning(t("failures.stillFails", { title }))
    else if (answer) toast.success(t("failures.retried", { title }))
  }

  return (
    <li className="txt-small flex flex-wrap items-start gap-x-6 gap-y-2 px-6 py-4">
      <div className="flex min-w-0 flex-1 basis-72 flex-col gap-y-1 break-words">
        <div className="flex flex-wrap items-center gap-x-2">
          <span className="font-medium">{title}</span>
          <StatusBadge color={severity === "error" ? "red" : "orange"}>{t(`failures.${severity}`)}</StatusBadge>
        </div>
        <p className="whitespace-pre-line">{failure.message}</p>
        {failure.advice && <p className="text-ui-fg-subtle">{failure.advice}</p>}
        <div className="text-ui-fg-subtle flex flex-wrap gap-x-4">
          <span>{time(failure.updated_at)}</span>
          {retry_at && <span>{t("failures.nextTry", { time: time(retry_at) })}</span>}
          {erpnext_url && <ExternalLink href={erpnext_url}>{t("failures.inErpnext")}</ExternalLink>}
          {admin_path && (
            <Link to={admin_path} className={LINK}>
              {t("failures.inShop")}
            </Link>
          )}
        </div>
        <ActionError error={retry.error ?? dismiss.error} />
      </div>
      <div className="flex gap-x-2">
        <Button size="small" variant="transparent" isLoading={dismiss.isPending} onClick={() => dismiss.mutate(id)}>
          {t("failures.dismiss")}
        </Button>
        {failure.kind === "refund_offer" && <RefundButton orderId={failure.key} />}
        {failure.retryable && (
          <Button size="small" variant="secondary" isLoading={retry.isPending} onClick={() => void runRetry()}>
            {t("failures.retry")}
          </Button>
        )}
      </div>
    </li>
  )
}
