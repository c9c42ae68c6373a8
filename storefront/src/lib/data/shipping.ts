import type { HttpTypes } from "@medusajs/types"
import { cache } from "react"
import { asCustomer } from "../session"

export type ShippingOption = HttpTypes.StoreCartShippingOptionWithServiceZone

/** The items that travel together, and the ways in which they can. */
export type Shipment = { titles: string[]; options: ShippingOption[] }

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

/** Medusa wants one shipping method for each shipping profile among the items. */
export async function listShipments(cartId: string): Promise<Shipment[]> {
  type Answer = { shipments: { shipping_profile_id: string | null; titles: string[] }[] }
  const [{ shipments }, listed] = await Promise.all([
    asCustomer<Answer>(`/store/shop/carts/${cartId}/shipments`),
    listShippingOptions(cartId),
  ])
  const options = (await Promise.all(listed.map((option) => priced(option, cartId)))).flat()
  options.sort((one, other) => one.amount - other.amount)
  return shipments.map(({ shipping_profile_id, titles }) => ({
    titles,
    options: options.filter((option) => option.shipping_profile_id === shipping_profile_id),
  }))
}
