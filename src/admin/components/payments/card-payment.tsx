import { Alert, Button, StatusBadge, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Link } from "react-router-dom"
import type { CardPaymentView } from "../../../payments/admin-api"
import { formatTime } from "../common/rows"

const COLORS = {
  processing: "orange",
  held: "blue",
  paid: "green",
  canceled: "grey",
  lapsed: "red",
  failed: "red",
  released: "grey",
} as const

/** `withOrder` adds the way to its order, for a page that is not that order's. */
export function CardPayment({ payment, withOrder }: { payment: CardPaymentView; withOrder?: boolean }): ReactElement {
  const { t } = useTranslation("payments")
  const { state, amount, method, capture_before, problem, dispute, release_reason, order_id, created_at, url } = payment
  const notes = [
    !problem && capture_before && t("card.heldUntil", { time: formatTime(capture_before) }),
    state === "processing" && t("card.processing"),
    dispute && !problem?.includes(dispute) && dispute,
    release_reason,
  ]
  return (
    <div className="flex flex-col gap-y-3 px-6 py-4">
      <div className="flex items-start justify-between gap-x-3">
        <div>
          <Text size="small" weight="plus">
            {[amount, method].filter(Boolean).join(" · ")}
          </Text>
          <Text size="xsmall" className="text-ui-fg-subtle">
            {formatTime(created_at)}
          </Text>
        </div>
        <StatusBadge color={COLORS[state]}>{t(`card.states.${state}`)}</StatusBadge>
      </div>
      {problem && <Alert variant={state === "held" ? "warning" : "error"}>{problem}</Alert>}
      {notes.map(
        (note) =>
          note && (
            <Text key={note} size="small" className="text-ui-fg-subtle wrap-anywhere">
              {note}
            </Text>
          ),
      )}
      <div className="flex gap-x-2">
        {withOrder && order_id && (
          <Button size="small" variant="secondary" asChild>
            <Link to={`/orders/${order_id}`}>{t("problems.open")}</Link>
          </Button>
        )}
        <Button size="small" variant="secondary" asChild>
          <a href={url} target="_blank" rel="noreferrer">
            {t("card.open")}
          </a>
        </Button>
      </div>
    </div>
  )
}
