import type { Pickup, PickupLocation } from "@helpers/pickup"
import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { asCustomer } from "../session"

export type ShippingOption = HttpTypes.StoreCartShippingOptionWithServiceZone

export type DeliveryOption = ShippingOption & { pickup?: PickupLocation }

/** The items that travel together, and the ways in which they can: deliveries first, and the cheapest first. */
export type Shipment = { id: string; titles: string[]; options: DeliveryOption[] }

export const listShippingOptions = cache(async (cartId: string): Promise<ShippingOption[]> => {
  const query = { cart_id: cartId }
  return (await asCustomer<{ shipping_options: ShippingOption[] }>("/store/shipping-options", { query }))
    .shipping_options
})

/** Empty when the option has no price for this cart. */
async function priced(option: ShippingOption, cartId: string): Promise<ShippingOption[]> {
  if (option.price_type !== "calculated") return typeof option.amount === "number" ? [option] : []
  const path = `/store/shipping-options/${option.id}/calculate`
  return asCustomer<{ shipping_option: ShippingOption }>(path, { method: "POST", body: { cart_id: cartId } }).then(
    ({ shipping_option }) => [{ ...option, amount: shipping_option.amount }],
    () => [],
  )
}

/** Says where each pickup is, and leaves out those whose location lacks an item. */
async function withPickups(options: ShippingOption[], cartId: string): Promise<DeliveryOption[]> {
  const option_id = options
    .filter(({ service_zone }) => service_zone.fulfillment_set.type === "pickup")
    .map(({ id }) => id)
  if (option_id.length === 0) return options
  const { pickups } = await asCustomer<{ pickups: Pickup[] }>(`/store/checkout/carts/${cartId}/pickups`, {
    query: { option_id },
  })
  return options.flatMap((option) => {
    const pickup = pickups.find(({ shipping_option_id }) => shipping_option_id === option.id)
    return pickup?.missing.length ? [] : [{ ...option, pickup: pickup?.location }]
  })
}

/** Medusa wants one shipping method for each shipping profile among the items. */
export async function listShipments(cartId: string): Promise<Shipment[]> {
  type Answer = { shipments: { shipping_profile_id: string | null; titles: string[] }[] }
  const [{ shipments }, listed] = await Promise.all([
    asCustomer<Answer>(`/store/shop/carts/${cartId}/shipments`),
    listShippingOptions(cartId),
  ])
  const options = await withPickups((await Promise.all(listed.map((option) => priced(option, cartId)))).flat(), cartId)
  options.sort((one, other) => Number(Boolean(one.pickup)) - Number(Boolean(other.pickup)) || one.amount - other.amount)
  return shipments.map(({ shipping_profile_id, titles }) => ({
    id: shipping_profile_id ?? "none",
    titles,
    options: options.filter((option) => option.shipping_profile_id === shipping_profile_id),
  }))
}
