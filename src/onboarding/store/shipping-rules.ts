import type { Location, ShippingOption, Zone } from "./read-locations"
import type { Region } from "./read-regions"

function allows(option: ShippingOption, attribute: string, actual: string): boolean {
  return option.rules
    .filter((rule) => rule.attribute === attribute)
    .every((rule) => [rule.value].flat().map(String).includes(actual) !== ["ne", "nin"].includes(rule.operator))
}

export function isOutbound(option: ShippingOption): boolean {
  return allows(option, "is_return", "false")
}

export function isEnabledInStore(option: ShippingOption): boolean {
  return allows(option, "enabled_in_store", "true")
}

/** A price with a condition, such as a free threshold, leaves other carts without one and so does not count. */
export function isPricedFor(option: ShippingOption, region: Region): boolean {
  if (option.price_type === "calculated") return true
  return option.prices.some(
    (price) =>
      price.currency_code === region.currency_code &&
      price.price_rules.every((rule) => rule.attribute === "region_id" && rule.value === region.id),
  )
}

export function covers(zone: Zone, countryCode: string): boolean {
  return zone.geo_zones.some((geoZone) => geoZone.country_code.toLowerCase() === countryCode)
}

export function locationsOf(locations: Location[], channelId: string): Location[] {
  return locations.filter((location) => location.sales_channels.some((channel) => channel.id === channelId))
}
