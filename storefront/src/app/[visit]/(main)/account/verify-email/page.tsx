import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Entrance, Onward } from "@/components/account/entrance"
import { VerifyForm } from "@/components/account/verify-form"
import { openedLink } from "@/lib/account/step-cookies"

export const metadata: Metadata = { title: "Confirm your email address" }

export default async function VerifyEmailPage(): Promise<ReactNode> {
  return (
    <Entrance title="Confirm your email address">
      <VerifyForm kept={await openedLink.get()} />
      <Onward question="Need a new link?" to="/account">
        Go to your account
      </Onward>
    </Entrance>
  )
}
