import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { orderName } from "@/components/account/order-list"
import { OrderDetails } from "@/components/order/order-details"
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
  return (
    <Page narrow title={orderName(order)} intro={`Placed on ${dateOf(order.created_at)}`}>
      {isWaiting && (await searchParams).asked === "return" && (
        <div className="mb-4">
          <Notice kind="success">The shop has your return request.</Notice>
        </div>
      )}
      <OrderDetails order={order} />
    </Page>
  )
}
