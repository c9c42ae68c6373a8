import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { orderName } from "@/components/account/order-list"
import { OrderDetails } from "@/components/order/order-details"
import { INVOICE_PROBLEMS } from "@/components/order/order-invoices"
import { dateOf } from "@/components/order/order-words"
import { Notice } from "@/components/ui/notice"
import { Page } from "@/components/ui/page"
import type { Query } from "@/lib/account/paths"
import { retrieveOrder } from "@/lib/data/orders"

export const metadata: Metadata = { title: "Your order" }

type Props = { params: Promise<{ id: string }>; searchParams: Query }

export default async function OrderPage({ params, searchParams }: Props): Promise<ReactNode> {
  const order = (await retrieveOrder((await params).id)) ?? notFound()
  const isWaiting = order.items?.some(({ detail }) => detail?.return_requested_quantity > 0)
  const { asked, invoice } = await searchParams
  const problem = INVOICE_PROBLEMS.get(String(invoice))
  return (
    <Page narrow title={orderName(order)} intro={`Placed on ${dateOf(order.created_at)}`}>
      {isWaiting && asked === "return" && (
        <div className="mb-4">
          <Notice kind="success">The shop has your return request.</Notice>
        </div>
      )}
      {problem && (
        <div className="mb-4">
          <Notice kind="error">{problem}</Notice>
        </div>
      )}
      <OrderDetails order={order} />
    </Page>
  )
}
