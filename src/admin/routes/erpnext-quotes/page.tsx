import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactElement } from "react"
import { QuoteList } from "../../components/erpnext-sales/quote-list"

const QuotesPage = (): ReactElement => <QuoteList />

export const config = defineRouteConfig({ label: "quotes.title", translationNs: "erpnextSales", nested: "/orders" })

export default QuotesPage
