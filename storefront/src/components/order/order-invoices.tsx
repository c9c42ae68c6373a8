import { type OrderInvoice, orderPath } from "@helpers/order-status"
import { ArrowDownTray } from "@medusajs/icons"
import type { ReactNode } from "react"
import { listInvoices } from "@/lib/data/orders"
import { Notice } from "../ui/notice"
import { ShopLink } from "../ui/shop-link"
import { OrderCard } from "./order-card"

const KINDS: Record<OrderInvoice["kind"], string> = { invoice: "Invoice", credit_note: "Credit note" }

/** Why a download brought the shopper back to the order's page. */
export const INVOICE_PROBLEMS = new Map([
  ["account", "Sign in to the account that placed this order, then download it again."],
  ["gone", "That document is no longer available. The shop may have replaced it."],
  ["limit", "You have downloaded many documents in a short time. Try again in 10 minutes."],
  ["unavailable", "The PDF cannot be made right now. Try again later, or ask the shop to send it."],
])

export async function OrderInvoices({ orderId }: { orderId: string }): Promise<ReactNode> {
  const invoices = await listInvoices(orderId).catch(() => null)
  if (!invoices) return <Notice kind="error">We cannot show invoices right now. Reload the page in a moment.</Notice>
  if (invoices.length === 0) return null
  return (
    <OrderCard title={invoices.length > 1 ? "Invoices" : "Invoice"}>
      <ul>
        {invoices.map(({ id, kind, number }) => (
          <li key={id}>
            <ShopLink
              href={`${orderPath(orderId)}/invoices/${id}`}
              isFile
              rel="nofollow"
              className="inline-flex items-center gap-2 py-1.5 underline underline-offset-4"
            >
              <ArrowDownTray aria-hidden className="shrink-0" />
              {KINDS[kind]} {number} (PDF)
            </ShopLink>
          </li>
        ))}
      </ul>
    </OrderCard>
  )
}
