import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminCustomer, DetailWidgetProps } from "@medusajs/framework/types"
import type { ReactNode } from "react"
import { Loaded } from "../components/common/loaded"
import { Section } from "../components/common/section"
import { CustomerPrices, UnlinkButton } from "../components/erpnext/customer-prices"
import { DeskLink } from "../components/erpnext-sales/desk-link"
import { LinkPartyDrawer } from "../components/erpnext-sales/link-party-drawer"
import { useSalesText } from "../components/erpnext-sales/use-sales-text"
import { useErpnextCustomer } from "../hooks/erpnext-sales"

const ErpnextCustomerWidget = ({ data: { id, has_account } }: DetailWidgetProps<AdminCustomer>): ReactNode => {
  const { t } = useSalesText()
  const query = useErpnextCustomer(id)
  if (query.isError) {
    return (
      <Section title={t("customer.title")} subtitle={null}>
        <Loaded query={query} failure={t("customer.loadFailed")} />
      </Section>
    )
  }
  if (!query.data?.erpnext_customer) return null
  const { party, prices } = query.data.erpnext_customer
  return (
    <Section
      title={t("customer.title")}
      subtitle={t(party ? "customer.linked" : "customer.unlinked")}
      actions={
        <>
          <LinkPartyDrawer customerId={id} label={t(party ? "customer.change" : "customer.link")} />
          {party?.chosen && <UnlinkButton customerId={id} name={party.name} />}
        </>
      }
    >
      {party && (
        <div className="txt-compact-small flex items-center justify-between gap-3 px-6 py-4">
          <span className="text-ui-fg-subtle">{t(`doctypes.${party.doctype}`)}</span>
          <DeskLink name={party.name} url={party.url} />
        </div>
      )}
      <CustomerPrices {...{ party, prices }} isGuest={!has_account} />
    </Section>
  )
}

export const config = defineWidgetConfig({ id: "erpnext-customer", zone: "customer.details.side.after" })

export default ErpnextCustomerWidget
