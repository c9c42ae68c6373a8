import type { Metadata } from "next"
import { cookies } from "next/headers"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { OrderDetails } from "@/components/order/order-details"
import { Page } from "@/components/ui/page"
import { ButtonLink } from "@/components/ui/shop-link"
import { ONBOARDING_COOKIE } from "@/lib/cookies"
import { retrieveOrder } from "@/lib/data/orders"
import { backendUrl } from "@/lib/settings"

export const metadata: Metadata = { title: "Order confirmed" }

export default async function OrderConfirmedPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const order = (await retrieveOrder((await params).id)) ?? notFound()
  const isOnboarding = (await cookies()).has(ONBOARDING_COOKIE)
  return (
    <Page
      narrow
      title={order.status === "canceled" ? "Your order is cancelled" : "Thank you for your order"}
      intro={`Your order number is #${order.custom_display_id ?? order.display_id}. Keep this page as your receipt.`}
    >
      {isOnboarding && (
        <div className="rounded-shop bg-shop-surface mb-8 flex flex-wrap items-center justify-between gap-4 border p-5">
          <p className="font-medium">Your test order went through.</p>
          <ButtonLink href={`${backendUrl()}/app/orders/${order.id}`}>Continue setup in the admin</ButtonLink>
        </div>
      )}
      <OrderDetails order={order} />
      <ButtonLink href="/store" variant="secondary" className="mt-10">
        Continue shopping
      </ButtonLink>
    </Page>
  )
}
