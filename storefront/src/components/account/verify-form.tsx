"use client"

import { type ReactNode, useEffect, useRef } from "react"
import { confirmEmail } from "@/lib/account/actions/verify-email"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { INCOMPLETE_LINK, useLinkToken } from "./use-link-token"

/** Sends itself. `kept` is the token of a link that was opened before signing in. */
export function VerifyForm({ kept }: { kept?: string }): ReactNode {
  const linked = useLinkToken()
  const token = linked === null ? (kept ?? null) : linked
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (token) field.current?.form?.requestSubmit()
  }, [token])

  if (token === null) return <Notice kind="error">{INCOMPLETE_LINK}</Notice>
  return (
    <ActionForm action={confirmEmail} className="flex flex-col gap-4">
      <input ref={field} type="hidden" name="token" value={token ?? ""} />
      <Button type="submit" disabled={!token} className="w-full">
        Confirm
      </Button>
      <noscript>Turn on JavaScript to use this link.</noscript>
    </ActionForm>
  )
}
