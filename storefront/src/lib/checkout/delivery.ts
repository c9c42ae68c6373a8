import type { PickupLocation } from "@helpers/pickup"
import { type Cart, changeCart } from "../data/cart"
import type { DeliveryOption, Shipment } from "../data/shipping"

export function needsDelivery(cart: Cart): boolean {
  return cart.items?.some(({ requires_shipping }) => requires_shipping) ?? false
}

export function optionIdsOf(cart: Cart): string[] {
  return (cart.shipping_methods ?? []).flatMap(({ shipping_option_id }) => shipping_option_id ?? [])
}

export function optionAmong({ options }: Shipment, ids: string[]): DeliveryOption | undefined {
  return options.find(({ id }) => ids.includes(id))
}

/** Where the order is collected, if these options deliver none of it. */
export function collectedAt(shipments: Shipment[], ids: string[]): PickupLocation | undefined {
  const places = shipments.map((shipment) => optionAmong(shipment, ids)?.pickup)
  return places.every(Boolean) ? places[0] : undefined
}

/** Gives each shipment the wanted option, or else keeps the one it has, or else takes the cheapest that delivers. */
export async function chooseDelivery(cart: Cart, shipments: Shipment[], wanted: string[] = []): Promise<Cart> {
  const current = optionIdsOf(cart)
  const changes = shipments.flatMap((shipment) => {
    const option =
      optionAmong(shipment, wanted) ?? optionAmong(shipment, current) ?? shipment.options.find(({ pickup }) => !pickup)
    return option && !current.includes(option.id) ? [{ option_id: option.id }] : []
  })
  return changes.length ? changeCart(cart.id, "/shipping-methods", changes) : cart
}

/** What stops the order from being sent as the shopper chose. */
export function deliveryProblem(shipments: Shipment[], wanted: string[]): string | undefined {
  const stranded = shipments.filter(({ options }) => options.length === 0).flatMap(({ titles }) => titles)
  if (stranded.length) return cannotDeliver(stranded)
  if (shipments.every((shipment) => optionAmong(shipment, wanted))) return undefined
  return wanted.length < shipments.length
    ? "Choose a delivery option."
    : "That delivery option is no longer available. Check the delivery and the total, and confirm again."
}

export function cannotDeliver(titles: string[]): string {
  return `We cannot deliver ${titles.join(", ")} to this address. Change the address or your cart, or contact the shop.`
}
