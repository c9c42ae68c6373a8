import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward, ReturnTo } from "@/components/account/entrance"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { requireHalfSignIn } from "@/lib/account/access"
import { sendSecondFactor } from "@/lib/account/actions/finish-sign-in"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Enter your code" }

export default async function TwoStepPage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const { returnTo } = await requireHalfSignIn(searchParams)
  return (
    <Entrance title="Enter your code" intro="Use the code in your authenticator app, or a recovery code.">
      <ActionForm action={sendSecondFactor} className="flex flex-col gap-4">
        <ReturnTo value={returnTo} />
        <Field name="code" label="Code" autoComplete="one-time-code" autoCapitalize="none" spellCheck={false} />
        <Button type="submit" className="mt-2 w-full">
          Continue
        </Button>
      </ActionForm>
      <Onward to="/account/sign-in" returnTo={returnTo}>
        Back to sign in
      </Onward>
    </Entrance>
  )
}
