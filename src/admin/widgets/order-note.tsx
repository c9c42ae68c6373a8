import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { AdminOrder, DetailWidgetProps } from "@medusajs/framework/types"
import type { ReactNode } from "react"
import { useTranslation } from "react-i18next"
import { noteOf } from "../../helpers/order-note"
import { Section } from "../components/common/section"

const OrderNoteWidget = ({ data }: DetailWidgetProps<AdminOrder>): ReactNode => {
  const { t } = useTranslation("suite")
  const note = noteOf(data)
  if (!note) return null
  return (
    <Section title={t("orderNote")} subtitle={null}>
      <p dir="auto" className="txt-small whitespace-pre-wrap break-words px-6 py-4">
        {note}
      </p>
    </Section>
  )
}

export const config = defineWidgetConfig({ id: "order-note", zone: "order.details.side.before" })

export default OrderNoteWidget
