import type { Metadata } from "next"
import type { ReactNode } from "react"
import { AccountPage, Section } from "@/components/account/account-page"
import { NameFields } from "@/components/account/name-fields"
import { SignInMethods } from "@/components/account/sign-in-methods"
import { ActionForm } from "@/components/form/action-form"
import { Field } from "@/components/form/field"
import { Button } from "@/components/ui/button"
import { requireCustomer } from "@/lib/account/access"
import { saveProfile } from "@/lib/account/actions/details"
import type { Query } from "@/lib/account/paths"

export const metadata: Metadata = { title: "Your profile" }

export default async function ProfilePage({ searchParams }: { searchParams: Query }): Promise<ReactNode> {
  const { email, first_name, last_name, phone } = await requireCustomer()
  return (
    <AccountPage title="Your profile" query={searchParams}>
      <Section title="Details">
        <ActionForm action={saveProfile} className="flex flex-col gap-4">
          <NameFields names={{ first_name, last_name }} />
          <div className="grid gap-4 sm:grid-cols-2">
            <Field
              name="email"
              label="Email"
              readOnly
              className="[&_input]:bg-shop-surface!"
              defaultValue={email}
              hint="To change it, contact the shop."
            />
            <Field name="phone" label="Phone" type="tel" optional autoComplete="tel" defaultValue={phone} />
          </div>
          <Button type="submit">Save details</Button>
        </ActionForm>
      </Section>
      <Section title="Ways to sign in">
        <SignInMethods />
      </Section>
    </AccountPage>
  )
}
