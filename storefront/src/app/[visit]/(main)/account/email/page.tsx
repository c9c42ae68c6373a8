import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward, ReturnTo } from "@/components/account/entrance"
import { NameFields } from "@/components/account/name-fields"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { requireHalfSignIn } from "@/lib/account/access"
import { sendEmail } from "@/lib/account/actions/finish-sign-in"
import { claimsOf } from "@/lib/account/enter"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Add your email" }

export default async function EmailPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const { token, returnTo } = await requireHalfSignIn(searchParams)
  return (
    <Entrance title="Add your email" intro="Facebook did not share one, and the shop needs it for your orders.">
      <ActionForm action={sendEmail} className="flex flex-col gap-4">
        <ReturnTo value={returnTo} />
        <NameFields names={claimsOf(token).user_metadata} />
        <Field name="email" label="Email" type="email" autoComplete="email" />
        <Button type="submit" className="mt-2 w-full">
          Create account
        </Button>
      </ActionForm>
      <Onward question="Already have an account?" to="/account/sign-in" returnTo={returnTo}>
        Sign in
      </Onward>
    </Entrance>
  )
}
