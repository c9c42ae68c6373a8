import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminOrder, DetailWidgetProps } from "@medusajs/framework/types"
import type { ReactNode } from "react"
import { Loaded } from "../components/common/loaded"
import { Section } from "../components/common/section"
import { OrderPanel } from "../components/erpnext-sales/order-panel"
import { useSalesText } from "../components/erpnext-sales/use-sales-text"
import { useErpnextOrder } from "../hooks/erpnext-sales"

const ErpnextOrderWidget = ({ data: { id } }: DetailWidgetProps<AdminOrder>): ReactNode => {
  const { t } = useSalesText()
  const query = useErpnextOrder(id)
  if (query.isError) {
    return (
      <Section title={t("order.title")} subtitle={null}>
        <Loaded query={query} failure={t("order.loadFailed")} />
      </Section>
    )
  }
  // No skeleton: in a shop without ERPNext it would flash up on every order.
  const order = query.data?.erpnext_order
  return order && <OrderPanel key={id} id={id} order={order} />
}

export const config = defineWidgetConfig({ id: "erpnext-order", zone: "order.details.side.after" })

export default ErpnextOrderWidget
