import type { Location, ShippingOption, Zone } from "../../store/read-locations"
import type { Region } from "../../store/read-regions"
import { covers, isEnabledInStore, isOutbound, isPricedFor } from "../../store/shipping-rules"

/** How far shipping to one country gets. Each list is what is left of the one before it. */
export type Reach = { zones: Zone[]; outbound: ShippingOption[]; enabled: ShippingOption[]; usable: ShippingOption[] }

export function zonesOf(location: Location): Zone[] {
  return location.fulfillment_sets.flatMap((set) => set.service_zones)
}

export function reach(locations: Location[], region: Region, countryCode: string): Reach {
  const zones = locations.flatMap(zonesOf).filter((zone) => covers(zone, countryCode))
  const outbound = zones.flatMap((zone) => zone.shipping_options).filter(isOutbound)
  const enabled = outbound.filter(isEnabledInStore)
  return { zones, outbound, enabled, usable: enabled.filter((option) => isPricedFor(option, region)) }
}
