import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward } from "@/components/account/entrance"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { Notice } from "@/components/ui/notice"
import { findOrder } from "@/lib/actions/order"
import { mailsOrderLinks } from "@/lib/data/orders"

export const metadata: Metadata = { title: "Find your order" }

export default async function FindOrderPage(): Promise<ReactNode> {
  return (
    <Entrance title="Find your order" intro="We mail you a link to its page.">
      {!(await mailsOrderLinks()) && (
        <Notice>
          This shop does not send mail yet, so the link may not reach you. If it does not, contact the shop.
        </Notice>
      )}
      <ActionForm action={findOrder} className="flex flex-col gap-4">
        <Field
          name="number"
          label="Order number"
          hint="It is in your confirmation, such as #1001."
          autoComplete="off"
        />
        <Field name="email" label="Email" type="email" autoComplete="email" />
        <Button type="submit" className="mt-2 w-full">
          Send the link
        </Button>
      </ActionForm>
      <Onward question="Have an account?" to="/account/orders">
        See your orders
      </Onward>
    </Entrance>
  )
}
