import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward } from "@/components/account/entrance"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { askForReset } from "@/lib/account/actions/password"
import { returnPath, type Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Reset your password" }

export default async function ForgotPasswordPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  return (
    <Entrance title="Reset your password" intro="We mail you a link to choose a new one.">
      <ActionForm action={askForReset} className="flex flex-col gap-4">
        <Field name="email" label="Email" type="email" autoComplete="username" />
        <Button type="submit" className="mt-2 w-full">
          Send the link
        </Button>
      </ActionForm>
      <Onward to="/account/sign-in" returnTo={returnPath((await searchParams).return_to)}>
        Back to sign in
      </Onward>
    </Entrance>
  )
}
