import type { ReactNode } from "react"
import { moveCartHere } from "@/lib/actions/cart"
import { countryName } from "@/lib/countries"
import type { Cart } from "@/lib/data/cart"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"

/** For a cart that belongs to another region than the page's country. */
export function RegionNotice({ cart, countryCode }: { cart: Cart; countryCode: string }): ReactNode {
  const country = countryName(countryCode)
  return (
    <Notice>
      <ActionForm action={moveCartHere} className="flex flex-wrap items-center justify-between gap-3">
        <p>
          This cart is priced in {cart.currency_code.toUpperCase()} for {cart.region?.name ?? "another region"}, and
          cannot be delivered to {country} as it is.
        </p>
        <Button type="submit" variant="secondary" size="small">
          Update for {country}
        </Button>
      </ActionForm>
    </Notice>
  )
}
