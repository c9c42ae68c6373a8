import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { orderName } from "@/components/account/order-list"
import { OrderDetails } from "@/components/order/order-details"
import { dateOf } from "@/components/order/order-words"
import { requireCustomer } from "@/lib/account/access"
import { retrieveOwnOrder } from "@/lib/account/data"

// An order's id is all that Medusa asks for to show it, so other sites must not learn this address.
export const metadata: Metadata = { title: "Your order", referrer: "strict-origin" }

export default async function OrderPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  await requireCustomer()
  const order = (await retrieveOwnOrder((await params).id)) ?? notFound()
  return (
    <AccountPage title={orderName(order)} intro={`Placed on ${dateOf(order.created_at)}`}>
      <OrderDetails order={order} />
    </AccountPage>
  )
}
