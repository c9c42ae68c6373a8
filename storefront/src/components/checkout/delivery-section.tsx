import { addressLines } from "@helpers/address/lines"
import type { ReactNode } from "react"
import { cannotDeliver, optionAmong, optionIdsOf } from "@/lib/checkout/delivery"
import type { Cart } from "@/lib/data/cart"
import type { DeliveryOption, Shipment } from "@/lib/data/shipping"
import { formatMoney } from "@/lib/money"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { Choice } from "./choice"
import { ChoiceGroup } from "./choice-group"
import { Section } from "./section"

function describe({ type, pickup }: DeliveryOption): string {
  const place = pickup && `Pick up at ${[pickup.name, ...addressLines(pickup.address ?? {})].join(", ")}`
  return [place, type?.description].filter(Boolean).join("\n")
}

function NoOptions({ cart, titles }: { cart: Cart; titles: string[] }): ReactNode {
  // A zone can be a state or a postal code, so a country alone does not tell.
  if (!cart.shipping_address?.address_1) return <Notice>Enter your address to see the delivery options.</Notice>
  return <Notice kind="error">{cannotDeliver(titles)}</Notice>
}

export function DeliverySection({ cart, shipments }: { cart: Cart; shipments: Shipment[] }): ReactNode {
  return (
    <Section title="Delivery">
      {shipments.map((shipment) => {
        const chosen = optionAmong(shipment, optionIdsOf(cart))
        return (
          <ChoiceGroup key={shipment.id} chosen={chosen?.id} className="min-w-0 space-y-3">
            <legend className={shipments.length > 1 ? "text-sm font-medium" : "sr-only"}>
              Delivery of {shipment.titles.join(", ")}
            </legend>
            {shipment.options.length === 0 && <NoOptions cart={cart} titles={shipment.titles} />}
            {shipment.options.map((option) => (
              <Choice
                key={option.id}
                name={`shipment.${shipment.id}`}
                value={option.id}
                defaultChecked={option === chosen}
                label={option.name}
                description={describe(option)}
                price={option.amount === 0 ? "Free" : formatMoney(option.amount, cart.currency_code)}
              />
            ))}
          </ChoiceGroup>
        )
      })}
      <noscript>
        <Button type="submit" variant="secondary">
          Update the options and the total
        </Button>
      </noscript>
    </Section>
  )
}
