import type { Metadata } from "next"
import type { ReactNode } from "react"
import { AccountPage, Section } from "@/components/account/account-page"
import { OrderList } from "@/components/account/order-list"
import { AddressLines } from "@/components/order/address-lines"
import { requireCustomer } from "@/lib/account/access"
import { listOrders } from "@/lib/account/data"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Your account" }

const CARD = "rounded-shop text-shop-muted flex-1 border p-5 text-sm leading-relaxed"

export default async function OverviewPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const { first_name, last_name, email, phone, addresses } = await requireCustomer()
  const { orders, count } = await listOrders(3)
  const address = addresses.find((each) => each.is_default_shipping) ?? addresses.at(0)
  const details = [[first_name, last_name].filter(Boolean).join(" "), email, phone]
  return (
    <AccountPage title={first_name ? `Hello, ${first_name}` : "Your account"} query={searchParams}>
      <Section title="Latest orders" link={count ? { href: "/account/orders", label: "See all orders" } : undefined}>
        <OrderList orders={orders} />
      </Section>
      <div className="grid gap-8 sm:grid-cols-2">
        <Section title="Your details" link={{ href: "/account/profile", label: "Edit details" }}>
          <p className={`${CARD} whitespace-pre-line`}>{details.filter(Boolean).join("\n")}</p>
        </Section>
        <Section
          title="Default address"
          link={{
            href: `/account/addresses/${address?.id ?? "new"}`,
            label: address ? "Edit address" : "Add an address",
          }}
        >
          <div className={CARD}>{address ? <AddressLines address={address} /> : "Save one to check out faster."}</div>
        </Section>
      </div>
    </AccountPage>
  )
}
