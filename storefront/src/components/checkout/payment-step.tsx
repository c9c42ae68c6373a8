import type { ReactNode } from "react"
import { savePayment } from "@/lib/actions/checkout"
import type { Cart } from "@/lib/data/cart"
import { chosenPaymentMethod, listPaymentMethods } from "@/lib/data/payment"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { Choice } from "./choice"

export async function PaymentStep({ cart }: { cart: Cart }): Promise<ReactNode> {
  const methods = await listPaymentMethods(cart)
  if (methods.length === 0) {
    return (
      <Notice kind="error">
        The shop cannot take payment in this country yet. Your cart is saved; contact the shop to order.
      </Notice>
    )
  }
  const chosen = chosenPaymentMethod(cart) ?? methods[0]
  return (
    <ActionForm action={savePayment} className="flex flex-col gap-6">
      <fieldset className="space-y-3">
        <legend className="sr-only">Payment method</legend>
        {methods.map(({ id, name, description }) => (
          <Choice
            key={id}
            name="provider"
            value={id}
            defaultChecked={id === chosen.id}
            label={name}
            description={description}
          />
        ))}
      </fieldset>
      <Button type="submit" className="max-sm:w-full">
        Continue to review
      </Button>
    </ActionForm>
  )
}
