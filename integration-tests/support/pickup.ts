import type { Client } from "./clients"

/** A second stock location, in Los Angeles, at which a shipping profile's items are collected for nothing. */
export async function openPickup(admin: Client, profileId?: string, { country_code = "us", currency_code = "usd" } = {}) {
  const address = { address_1: "5 Example Avenue", city: "Los Angeles", province: "CA", postal_code: "90001" }
  const { id } = (await admin("/stock-locations", { name: "Showroom", address: { ...address, country_code: "us" } }))
    .stock_location
  const location = `/stock-locations/${id}`
  await admin(`${location}/sales-channels`, {
    add: (await admin("/sales-channels")).sales_channels.map((each) => each.id),
  })
  await admin(`${location}/fulfillment-providers`, { add: ["manual_manual"] })
  const { stock_location } = await admin(`${location}/fulfillment-sets?fields=*fulfillment_sets`, {
    name: `Pickup ${id}`,
    type: "pickup",
  })
  const { fulfillment_set } = await admin(`/fulfillment-sets/${stock_location.fulfillment_sets[0].id}/service-zones`, {
    name: `Around ${id}`,
    geo_zones: [{ type: "country", country_code }],
  })
  const { shipping_option } = await admin("/shipping-options", {
    name: "Collect",
    price_type: "flat",
    service_zone_id: fulfillment_set.service_zones[0].id,
    provider_id: "manual_manual",
    shipping_profile_id: profileId ?? (await admin("/shipping-profiles?type=default")).shipping_profiles[0].id,
    type: { label: "Pickup", code: "pickup" },
    prices: [{ currency_code, amount: 0 }],
  })

  /** Of the product's first variant. */
  async function stock(productId: string, stocked_quantity: number) {
    const { product } = await admin(`/products/${productId}?fields=*variants.inventory_items`)
    const levels = `/inventory-items/${product.variants[0].inventory_items[0].inventory_item_id}/location-levels`
    const isStocked = (await admin(`${levels}?location_id=${id}`)).inventory_levels.length > 0
    await (isStocked
      ? admin(`${levels}/${id}`, { stocked_quantity })
      : admin(levels, { location_id: id, stocked_quantity }))
  }
  return { locationId: id, optionId: shipping_option.id, stock }
}
