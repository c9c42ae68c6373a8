import { Badge, StatusBadge, Text } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import type { AdminErpnextOrder, OrderState } from "../../../modules/erpnext-order/types"
import { DeskLink } from "./desk-link"
import { useSalesText } from "./use-sales-text"

const COLORS = {
  not_delivered: "red",
  partly_delivered: "orange",
  delivered: "green",
  returned: "grey",
  unpaid: "red",
  partly_paid: "orange",
  paid: "green",
  refund_due: "orange",
  credited: "grey",
} as const

function Fact({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="txt-compact-small flex items-center justify-between gap-3">
      <dt className="text-ui-fg-subtle">{label}</dt>
      <dd>{children}</dd>
    </div>
  )
}

export function OrderStatuses({ state }: { state: OrderState }): ReactElement {
  const { t, money } = useSalesText()
  return (
    <dl className="flex flex-col gap-y-2 px-6 py-4">
      <Fact label={t("order.delivery")}>
        <StatusBadge color={COLORS[state.delivery_status]}>{t(`delivery.${state.delivery_status}`)}</StatusBadge>
      </Fact>
      <Fact label={t("order.payment")}>
        <StatusBadge color={COLORS[state.payment_status]}>{t(`payment.${state.payment_status}`)}</StatusBadge>
      </Fact>
      {state.outstanding > 0 && <Fact label={t("order.outstanding")}>{money(state.outstanding, state.currency)}</Fact>}
    </dl>
  )
}

type Listed = AdminErpnextOrder["documents"][number]

/** In the order of a sale's course. */
const GROUPS = ["order", "linked", "delivery", "invoice", "payment", "return", "credit_note", "refund"] as const
const KINDS = {
  "Sales Order": ["order", "linked"],
  "Delivery Note": ["delivery", "return"],
  "Sales Invoice": ["invoice", "credit_note"],
  "Payment Entry": ["payment", "refund"],
} as const
const STATUS_COLORS = ["orange", "grey", "red"] as const

export function OrderDocuments({ documents }: Pick<AdminErpnextOrder, "documents">): ReactElement {
  const { t } = useSalesText()
  const first = documents.find(({ doctype }) => doctype === "Sales Order")
  const groupOf = (doc: Listed): string =>
    KINDS[doc.doctype][Number(doc.doctype === "Sales Order" ? doc !== first : Boolean(doc.is_return))]
  const groups = GROUPS.map((group) => ({ group, docs: documents.filter((doc) => groupOf(doc) === group) }))
  return (
    <ul aria-label={t("order.documents")} className="flex flex-col gap-y-3 px-6 py-4">
      {groups
        .filter(({ docs }) => docs.length)
        .map(({ group, docs }) => (
          <li key={group} className="txt-compact-small flex flex-col gap-y-1">
            <Text size="xsmall" className="text-ui-fg-subtle">
              {t(`groups.${group}`, { count: docs.length })}
            </Text>
            {docs.map(({ name, url, status, docstatus }) => (
              <div key={url} className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
                <DeskLink name={name} url={url} />
                <Badge size="2xsmall" color={STATUS_COLORS[docstatus]}>
                  {status}
                </Badge>
              </div>
            ))}
          </li>
        ))}
    </ul>
  )
}
