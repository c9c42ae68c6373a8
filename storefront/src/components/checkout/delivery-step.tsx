import type { ReactNode } from "react"
import { saveDelivery } from "@/lib/actions/checkout"
import type { Cart } from "@/lib/data/cart"
import type { Shipment, ShippingOption } from "@/lib/data/shipping"
import { formatMoney } from "@/lib/money"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { ButtonLink } from "../ui/shop-link"
import { Choice } from "./choice"

export function chosenOption({ options }: Shipment, cart: Cart): ShippingOption | undefined {
  return options.find(({ id }) => cart.shipping_methods?.some(({ shipping_option_id }) => shipping_option_id === id))
}

export function DeliveryStep({ cart, shipments }: { cart: Cart; shipments: Shipment[] }): ReactNode {
  if (shipments.length === 0) {
    return (
      <div className="space-y-4">
        <Notice>Nothing in your cart needs to be delivered.</Notice>
        <ButtonLink href="/checkout?step=payment">Continue to payment</ButtonLink>
      </div>
    )
  }
  const stranded = shipments.filter(({ options }) => options.length === 0).flatMap(({ titles }) => titles)
  if (stranded.length > 0) {
    return (
      <Notice kind="error">
        We cannot deliver {stranded.join(", ")} to this address. Edit the address, change your cart, or contact the
        shop.
      </Notice>
    )
  }
  return (
    <ActionForm action={saveDelivery} className="flex flex-col gap-6">
      {shipments.map((shipment, index) => (
        <fieldset key={index} className="space-y-3">
          <legend className={shipments.length > 1 ? "text-sm font-medium" : "sr-only"}>
            Delivery of {shipment.titles.join(", ")}
          </legend>
          {shipment.options.map((option) => (
            <Choice
              key={option.id}
              name={`shipment.${index}`}
              value={option.id}
              defaultChecked={option === (chosenOption(shipment, cart) ?? shipment.options[0])}
              label={option.name}
              description={option.type?.description}
              price={option.amount === 0 ? "Free" : formatMoney(option.amount, cart.currency_code)}
            />
          ))}
        </fieldset>
      ))}
      <Button type="submit" className="max-sm:w-full">
        Continue to payment
      </Button>
    </ActionForm>
  )
}
