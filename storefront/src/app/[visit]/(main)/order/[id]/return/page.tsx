import { orderPath } from "@helpers/order-status"
import type { Metadata } from "next"
import { notFound } from "next/navigation"
import type { ReactNode } from "react"
import { OrderReturnForm } from "@/components/order/order-return-form"
import { Notice } from "@/components/ui/notice"
import { Page } from "@/components/ui/page"
import { ShopLink } from "@/components/ui/shop-link"
import { listReturnReasons, retrieveOrderStatus } from "@/lib/data/orders"

export const metadata: Metadata = { title: "Ask for a return" }

export default async function ReturnPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const [status, reasons] = await Promise.all([retrieveOrderStatus((await params).id), listReturnReasons()])
  if (!status) notFound()
  return (
    <Page narrow title="Ask for a return" intro="Choose what you want to send back. The shop then tells you how.">
      {status.returnable.length > 0 ? (
        <OrderReturnForm orderId={status.id} items={status.returnable} reasons={reasons} />
      ) : (
        <Notice>
          Nothing in this order can be returned now. An item can be once it has been shipped or picked up, unless it is
          in a return already.
        </Notice>
      )}
      <ShopLink href={orderPath(status.id)} className="text-link mt-6 inline-block py-1 text-sm">
        Back to order #{status.number}
      </ShopLink>
    </Page>
  )
}
