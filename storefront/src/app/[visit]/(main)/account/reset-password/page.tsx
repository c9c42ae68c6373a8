import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward } from "@/components/account/entrance"
import { ResetForm } from "@/components/account/reset-form"
import { Field } from "@/components/form/field"
import { PASSWORD_HINT } from "@/lib/account/fields"

export const metadata: Metadata = { title: "Choose a new password" }

export default function ResetPasswordPage(): ReactNode {
  return (
    <Entrance title="Choose a new password">
      <ResetForm>
        <Field name="password" label="New password" type="password" autoComplete="new-password" hint={PASSWORD_HINT} />
      </ResetForm>
      <Onward to="/account/forgot-password">Ask for a new link</Onward>
    </Entrance>
  )
}
