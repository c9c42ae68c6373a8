"use client"

import { type ReactNode, useSyncExternalStore } from "react"
import { resetPassword } from "@/lib/account/actions/password"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify)
  return () => removeEventListener("hashchange", notify)
}

function tokenInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get("token")
}

/** The token is in the address's fragment, which reaches no server's log and which only a script can read. */
export function ResetForm({ children }: { children: ReactNode }): ReactNode {
  const token = useSyncExternalStore(onHashChange, tokenInAddress, () => undefined)
  if (token === null)
    return <Notice kind="error">This link is not complete. Open it from the mail again, or ask for a new one.</Notice>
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
