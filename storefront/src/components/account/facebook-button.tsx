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
          {/* The icon's own gradient has an id that other icons on the page use too. */}
          <Facebook aria-hidden className="scale-125 *:fill-[#0866ff]" />
          Continue with Facebook
        </Button>
      </ActionForm>
      <p className="text-shop-muted flex items-center gap-4 text-sm">
        <span className="flex-1 border-t" />
        or
        <span className="flex-1 border-t" />
      </p>
    </>
  )
}
