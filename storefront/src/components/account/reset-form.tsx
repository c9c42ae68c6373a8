"use client"

import type { ReactNode } from "react"
import { resetPassword } from "@/lib/account/actions/password"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { INCOMPLETE_LINK, useLinkToken } from "./use-link-token"

export function ResetForm({ children }: { children: ReactNode }): ReactNode {
  const token = useLinkToken()
  if (token === null) return <Notice kind="error">{INCOMPLETE_LINK}</Notice>
  return (
    <ActionForm action={resetPassword} className="flex flex-col gap-4">
      <input type="hidden" name="token" value={token ?? ""} />
      {children}
      <Button type="submit" disabled={!token} className="mt-2 w-full">
        Save password
      </Button>
      <noscript>Turn on JavaScript to use this link.</noscript>
    </ActionForm>
  )
}
