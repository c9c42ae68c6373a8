import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminOrder, DetailWidgetProps } from "@medusajs/framework/types"
import type { ReactElement, ReactNode } from "react"
import { useTranslation } from "react-i18next"
import { CARD_PAYMENT } from "../../helpers/payment-methods"
import { Loaded } from "../components/common/loaded"
import { Section } from "../components/common/section"
import { CardPayment } from "../components/payments/card-payment"
import { useCardPayments } from "../hooks/payments"

function CardPayments({ orderId }: { orderId: string }): ReactElement | null {
  const { t } = useTranslation("payments", { keyPrefix: "card" })
  const query = useCardPayments(orderId)
  // A host that uses Medusa's provider directly has the same id, and no record.
  if (query.data?.length === 0) return null
  return (
    <Section title={t("title")} subtitle={null}>
      <Loaded query={query} failure={t("loadFailed")} rows={2}>
        {(payments) => payments.map((payment) => <CardPayment key={payment.id} payment={payment} />)}
      </Loaded>
    </Section>
  )
}

const PaymentOrderWidget = ({ data: order }: DetailWidgetProps<AdminOrder>): ReactNode => {
  const records = order.payment_collections?.flatMap((each) => [
    ...(each.payments ?? []),
    ...(each.payment_sessions ?? []),
  ])
  return records?.some(({ provider_id }) => provider_id === CARD_PAYMENT) && <CardPayments orderId={order.id} />
}

export const config = defineWidgetConfig({ id: "payment-order", zone: "order.details.side.after" })

export default PaymentOrderWidget
