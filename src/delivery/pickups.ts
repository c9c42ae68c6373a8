import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, MedusaError, Modules } from "@medusajs/framework/utils"
import type { Pickup } from "../helpers/pickup"
import { missingItems, type StockedLine } from "./missing-items"
import { pickupLocations } from "./pickup-locations"

type OptionIds = (string | null | undefined)[]
type Line = StockedLine & {
  id: string
  requires_shipping: boolean
  variant?: { product?: { shipping_profile?: { id: string } | null } | null } | null
}

const PROFILE_FIELDS = ["items.*", "items.variant.product.shipping_profile.id"]
const STOCK_FIELDS = [
  ...["manage_inventory", "allow_backorder", "inventory_items.inventory_item_id", "inventory_items.required_quantity"],
  "inventory_items.inventory.location_levels.*",
].map((field) => `items.variant.${field}`)

/** Those of the options that are pickups, each with the lines of a cart or an order that would be collected there. */
export async function collectedLines(
  container: MedusaContainer,
  { entity, id }: { entity: "cart" | "order"; id: string },
  optionIds: OptionIds,
): Promise<(Omit<Pickup, "missing"> & { lines: Line[] })[]> {
  const locations = await pickupLocations(container, optionIds)
  if (locations.size === 0) return []
  const [options, { data }] = await Promise.all([
    container.resolve(Modules.FULFILLMENT).listShippingOptions({ id: [...locations.keys()] }),
    container
      .resolve(ContainerRegistrationKeys.QUERY)
      .graph({ entity, fields: [...PROFILE_FIELDS, ...STOCK_FIELDS], filters: { id } }, { throwIfKeyNotFound: true }),
  ])
  const shipped = ((data[0].items ?? []) as Line[]).filter(({ requires_shipping }) => requires_shipping)
  return options.map((option) => ({
    shipping_option_id: option.id,
    location: locations.get(option.id)!,
    lines: shipped.filter(({ variant }) => variant?.product?.shipping_profile?.id === option.shipping_profile_id),
  }))
}

export async function listPickups(container: MedusaContainer, cartId: string, optionIds: OptionIds): Promise<Pickup[]> {
  const pickups = await collectedLines(container, { entity: "cart", id: cartId }, optionIds)
  return pickups.map(({ lines, ...pickup }) => ({ ...pickup, missing: missingItems(lines, pickup.location.id) }))
}

/** The shipping options that an open cart has chosen. */
export async function chosenOptions(container: MedusaContainer, cartId: string): Promise<OptionIds> {
  const select = ["id", "completed_at", "shipping_methods.shipping_option_id"]
  const [cart] = await container
    .resolve(Modules.CART)
    .listCarts({ id: cartId }, { select, relations: ["shipping_methods"] })
  return cart && !cart.completed_at ? (cart.shipping_methods ?? []).map((each) => each.shipping_option_id) : []
}

/** Refuses a pickup whose location lacks an item. Without `optionIds` it checks what the cart has chosen. */
export async function requirePickupStock(
  container: MedusaContainer,
  cartId: string,
  optionIds?: OptionIds,
): Promise<void> {
  const pickups = await listPickups(container, cartId, optionIds ?? (await chosenOptions(container, cartId)))
  const short = pickups.find(({ missing }) => missing.length > 0)
  if (!short) return
  throw new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    `“${short.missing.join("”, “")}” cannot be picked up at ${short.location.name}, which has too few. Choose another delivery option.`,
  )
}
