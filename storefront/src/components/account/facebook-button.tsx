import { Facebook } from "@medusajs/icons"
import type { ReactNode } from "react"
import { continueWithFacebook } from "@/lib/account/actions/facebook"
import { isFacebookOffered } from "@/lib/account/data"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { ReturnTo } from "./entrance"

export async function FacebookButton({ returnTo }: { returnTo?: string }): Promise<ReactNode> {
  if (!(await isFacebookOffered())) return null
  return (
    <>
      <ActionForm action={continueWithFacebook} className="flex flex-col gap-4">
        <ReturnTo value={returnTo} />
        <Button type="submit" variant="secondary" className="w-full gap-2.5">
          <Facebook aria-hidden />
          Continue with Facebook
        </Button>
      </ActionForm>
      <p className="text-shop-muted flex items-center gap-4 text-sm before:flex-1 before:border-t after:flex-1 after:border-t">
        or
      </p>
    </>
  )
}
