import { statesOf } from "@helpers/address/states"
import { noteOf } from "@helpers/order-note"
import type { PickupLocation } from "@helpers/pickup"
import { taxArea } from "@helpers/tax-area"
import { isSameAddress, type StoredAddress, withPrintedState } from "../address"
import { type Cart, changeCart } from "../data/cart"
import type { Market } from "../data/regions"
import { listShipments, type Shipment } from "../data/shipping"
import { chooseDelivery, collectedAt, needsDelivery } from "./delivery"
import type { Details } from "./details"

/** A location whose state is not filled in would get no state tax. */
function isTaxable({ address }: PickupLocation): boolean {
  return Boolean(address?.province) || statesOf(address?.country_code).length === 0
}

/** What Medusa is to take tax and delivery options from. Only an order that is delivered has a street. */
function destinationOf(
  cart: Cart,
  details: Details,
  market: Market,
  pickup?: PickupLocation,
): StoredAddress | undefined {
  if (needsDelivery(cart) && !pickup) return details.shipping
  const buyer = details.shipping ?? details.billing ?? cart.billing_address
  const places = [pickup && isTaxable(pickup) ? pickup.address : undefined, buyer]
  const area = places.map((place) => taxArea(place, market.region.countries)).find(Boolean)
  const { first_name, last_name, phone } = buyer ?? {}
  return { first_name, last_name, phone, ...(area ?? { country_code: market.countryCode }) }
}

async function saveAddresses(cart: Cart, details: Details, shipping: StoredAddress | undefined): Promise<Cart> {
  const billed = details.billing ?? details.shipping
  const billing = billed && withPrintedState(billed)
  const isNew = (address: StoredAddress | undefined, stored?: StoredAddress): boolean =>
    address !== undefined && !isSameAddress(address, stored ?? {})
  const isNewEmail = details.email !== undefined && details.email !== cart.email
  const isNewNote = details.note !== undefined && details.note !== noteOf(cart)
  const isMoved = isNew(shipping, cart.shipping_address) || isNew(billing, cart.billing_address)
  if (!isNewEmail && !isNewNote && !isMoved) return cart
  // The state goes as a code, which a backend without the checkout rules can tax too.
  const additional_data = { print_province: true }
  return changeCart(cart.id, "", {
    email: details.email,
    shipping_address: shipping,
    billing_address: billing,
    ...(isNewNote && { metadata: { ...cart.metadata, note: details.note } }),
    additional_data,
  })
}

/** Stores what has been entered, so that the delivery options, the tax and the total follow it. */
export async function saveDetails(
  stored: Cart,
  details: Details,
  market: Market,
): Promise<{ cart: Cart; shipments: Shipment[] }> {
  if (!needsDelivery(stored)) {
    return { cart: await saveAddresses(stored, details, destinationOf(stored, details, market)), shipments: [] }
  }
  let [cart, shipments] = [stored, await listShipments(stored.id)]
  const moveTo = async (pickup?: PickupLocation): Promise<void> => {
    const moved = await saveAddresses(cart, details, destinationOf(cart, details, market, pickup))
    if (moved !== cart) [cart, shipments] = [moved, await listShipments(cart.id)]
  }
  const pickup = collectedAt(shipments, details.options)
  await moveTo(pickup)
  // A pickup's zone need not cover its own location.
  if (pickup && !collectedAt(shipments, details.options)) await moveTo()
  return { cart: await chooseDelivery(cart, shipments, details.options), shipments }
}
