import type { ReactNode } from "react"
import { askForVerification } from "@/lib/account/actions/verify-email"
import { unverifiedEmail } from "@/lib/account/data"
import { ActionForm } from "../form/action-form"

export async function VerifyReminder(): Promise<ReactNode> {
  const email = await unverifiedEmail()
  if (!email) return null
  return (
    <ActionForm
      action={askForVerification}
      className="rounded-shop bg-shop-surface flex flex-wrap items-center justify-between gap-x-6 gap-y-2 border px-5 py-4 text-sm"
    >
      <p className="min-w-0 flex-1 basis-64 wrap-anywhere">
        <strong className="block font-medium">Confirm your email address</strong>
        <span className="text-shop-muted">
          Open a link that we mail to {email}, and you will also see what you ordered as a guest.
        </span>
      </p>
      <button type="submit" className="text-link min-h-10 cursor-pointer">
        Send the link
      </button>
    </ActionForm>
  )
}
