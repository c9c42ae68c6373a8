import { localPrice } from "../../local-price"
import { SHIPPING_RATES } from "../../shipping-rates"
import type { Channel } from "../../store/read-keys"
import type { Location, Zone } from "../../store/read-locations"
import type { Country, Region } from "../../store/read-regions"
import type { Finding, Repair } from "../types"
import { nameCountries, sole } from "./shared"
import { reach, zonesOf } from "./shipping-reach"

/** Countries of one region that a channel's locations fail to ship to, all for the same reason. */
export type Gap = { channel: Channel; locations: Location[]; region: Region; countries: Country[] }

/** The one zone that already ships to the region's other countries. */
function neighbourZone({ locations, region }: Gap): Zone | undefined {
  const zones = region.countries.flatMap(({ iso_2 }) => {
    const { zones, usable } = reach(locations, region, iso_2)
    return zones.filter((zone) => zone.shipping_options.some((option) => usable.includes(option)))
  })
  return sole([...new Set(zones)])
}

/** Names the first link that is missing between a location and a priced option. */
export function explainGap(gap: Gap): Finding {
  const { channel, locations, region, countries } = gap
  const country_codes = countries.map(({ iso_2 }) => iso_2)
  const { zones, outbound, enabled } = reach(locations, region, country_codes[0])
  const option = enabled.at(0) ?? outbound.at(0)
  const zone = zones.find((it) => !option || it.shipping_options.includes(option)) ?? neighbourZone(gap)
  const location = locations.find((it) => zone && zonesOf(it).includes(zone)) ?? locations[0]
  const { price, free_from } = SHIPPING_RATES.standard

  const finding = (code: Finding["code"], repair?: Repair): Finding => ({
    code,
    repair,
    about: [channel.id, region.id, country_codes[0]],
    region_id: region.id,
    path: `/settings/locations/${location.id}`,
    params: {
      channel: channel.name,
      region: region.name,
      location: location.name,
      countries: nameCountries(countries),
      zone: zone?.name ?? "",
      option: option?.name ?? "",
      currency: region.currency_code.toUpperCase(),
      price: localPrice(price, region.currency_code),
      free_from: localPrice(free_from, region.currency_code),
    },
  })
  const addShipping: Repair | undefined = sole(locations) && {
    type: "add_shipping",
    location_id: location.id,
    region_id: region.id,
    country_codes,
  }

  if (!locations.some((it) => it.fulfillment_sets.length)) return finding("shipping_off", addShipping)
  if (!zones.length)
    return finding(
      "country_without_zone",
      zone ? { type: "extend_zone", zone_id: zone.id, country_codes } : addShipping,
    )
  if (!outbound.length) return finding("zone_without_option", addShipping)
  if (enabled.length) return finding("option_unpriced")
  const rule_ids = sole(outbound)?.rules.flatMap((rule) => (rule.attribute === "enabled_in_store" ? [rule.id] : []))
  return finding("option_disabled", rule_ids && { type: "enable_option", rule_ids })
}
