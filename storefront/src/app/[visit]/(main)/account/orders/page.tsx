import type { Metadata } from "next"
import type { ReactNode } from "react"
import { AccountPage } from "@/components/account/account-page"
import { OrderList } from "@/components/account/order-list"
import { Pagination } from "@/components/listing/pagination"
import { goTo, requireCustomer } from "@/lib/account/access"
import { listOrders } from "@/lib/account/data"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Your orders" }

const PAGE_SIZE = 10

export default async function OrdersPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  await requireCustomer()
  const asked = String((await searchParams).page)
  const page = /^[1-9]\d{0,5}$/.test(asked) ? Number(asked) : 1
  const { orders, count } = await listOrders(PAGE_SIZE, (page - 1) * PAGE_SIZE)
  if (page > 1 && orders.length === 0) return goTo("/account/orders")
  return (
    <AccountPage title="Your orders">
      <div>
        <OrderList orders={orders} />
        <Pagination
          page={page}
          pages={Math.ceil(count / PAGE_SIZE)}
          hrefOf={(each) => `/account/orders?page=${each}`}
        />
      </div>
    </AccountPage>
  )
}
