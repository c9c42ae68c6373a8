import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward, ReturnTo } from "@/components/account/entrance"
import { FacebookButton } from "@/components/account/facebook-button"
import { Message } from "@/components/account/message"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { requireGuest } from "@/lib/account/access"
import { signIn } from "@/lib/account/actions/sign-in"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Sign in" }

export default async function SignInPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const returnTo = await requireGuest(searchParams)
  // They were told to sign in and then connect Facebook, which the profile page does.
  const fallback = (await searchParams).error === "email_taken" ? "/account/profile" : undefined
  return (
    <Entrance title="Sign in">
      <Message query={searchParams} />
      <FacebookButton returnTo={returnTo} />
      <ActionForm action={signIn} className="flex flex-col gap-4">
        <ReturnTo value={returnTo ?? fallback} />
        <Field name="email" label="Email" type="email" autoComplete="username" />
        <Field name="password" label="Password" type="password" autoComplete="current-password" />
        <Button type="submit" className="mt-2 w-full">
          Sign in
        </Button>
      </ActionForm>
      <div>
        <Onward to="/account/forgot-password" returnTo={returnTo}>
          Forgot your password?
        </Onward>
        <Onward question="New here?" to="/account/register" returnTo={returnTo}>
          Create an account
        </Onward>
        <Onward question="Ordered as a guest?" to="/order/find">
          Find your order
        </Onward>
      </div>
    </Entrance>
  )
}
