import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward, ReturnTo } from "@/components/account/entrance"
import { FacebookButton } from "@/components/account/facebook-button"
import { NameFields } from "@/components/account/name-fields"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { requireGuest } from "@/lib/account/access"
import { register } from "@/lib/account/actions/sign-in"
import { PASSWORD_HINT } from "@/lib/account/fields"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Create an account" }

export default async function RegisterPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const returnTo = await requireGuest(searchParams)
  return (
    <Entrance title="Create an account" intro="Follow your orders and check out faster.">
      <FacebookButton returnTo={returnTo} />
      <ActionForm action={register} className="flex flex-col gap-4">
        <ReturnTo value={returnTo} />
        <NameFields />
        <Field name="email" label="Email" type="email" autoComplete="username" />
        <Field name="password" label="Password" type="password" autoComplete="new-password" hint={PASSWORD_HINT} />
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
