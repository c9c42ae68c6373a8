import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Container } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { Loaded } from "../../../components/common/loaded"
import { Section } from "../../../components/common/section"
import { CardPayment } from "../../../components/payments/card-payment"
import { ChoicesForm } from "../../../components/payments/choices-form"
import { StripeSection } from "../../../components/payments/stripe-section"
import { usePaymentSettings } from "../../../hooks/payments"

const PaymentsPage = (): ReactElement => {
  const { t } = useTranslation("payments")
  const query = usePaymentSettings()
  if (!query.data) {
    return (
      <Container className="p-0">
        <Loaded query={query} failure={t("loadFailed")} rows={5} />
      </Container>
    )
  }
  const list = (name: "problems" | "released"): ReactElement | false =>
    query.data[name].length > 0 && (
      <Section title={t(`${name}.title`)} subtitle={t(`${name}.subtitle`)}>
        {query.data[name].map((payment) => (
          <CardPayment key={payment.id} payment={payment} withOrder />
        ))}
      </Section>
    )
  return (
    <div className="flex flex-col gap-y-3">
      {list("problems")}
      <StripeSection settings={query.data} />
      <ChoicesForm settings={query.data} />
      {list("released")}
    </div>
  )
}

export const config = defineRouteConfig({ label: "title", translationNs: "payments" })

export default PaymentsPage
