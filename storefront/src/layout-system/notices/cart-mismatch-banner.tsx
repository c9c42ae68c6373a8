import type { ReactNode } from "react"
import { ActionForm } from "@/components/form/action-form"
import { Button } from "@/components/ui/button"
import { claimCart } from "@/lib/actions/cart"
import { retrieveCart } from "@/lib/data/cart"
import { retrieveCustomer } from "@/lib/data/customer"
import { Placeholder } from "../parts/placeholder"
import type { NodeProps } from "../types"

export async function CartMismatchBanner({ context }: NodeProps<"CartMismatchBanner">): Promise<ReactNode> {
  if (context.preview) {
    return (
      <Placeholder label="Cart transfer notice" className="py-1">
        Shown only to a signed-in customer whose cart is not yet theirs.
      </Placeholder>
    )
  }
  const [customer, cart] = await Promise.all([retrieveCustomer(), retrieveCart()])
  if (!customer || !cart || cart.customer?.id === customer.id) return null
  return (
    <section aria-label="Cart transfer" className="bg-ui-tag-orange-bg text-ui-tag-orange-text px-4 py-2 text-sm">
      <ActionForm action={claimCart} className="flex flex-wrap items-center justify-center gap-x-4 gap-y-2 text-center">
        Your cart is not linked to your account yet.
        <Button type="submit" variant="secondary" size="small">
          Transfer cart
        </Button>
      </ActionForm>
    </section>
  )
}
