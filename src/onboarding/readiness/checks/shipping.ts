import type { Location } from "../../store/read-locations"
import { locationsOf } from "../../store/shipping-rules"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"
import { perChannel, WAITS_FOR_REGION } from "./shared"
import { explainGap } from "./shipping-gap"
import { reach } from "./shipping-reach"

// A location that only holds stock needs no provider.
function withoutProvider(locations: Location[]): Finding[] {
  return locations
    .filter((location) => location.fulfillment_sets.length && !location.fulfillment_providers.length)
    .map(({ id, name }) => ({
      code: "location_without_provider",
      about: [id],
      params: { location: name },
      path: `/settings/locations/${id}/fulfillment-providers`,
      repair: { type: "add_fulfillment_provider", location_id: id },
    }))
}

export async function checkShipping(snapshot: Snapshot): Promise<Finding[]> {
  if (!snapshot.markets.length) return [WAITS_FOR_REGION]
  return perChannel(snapshot, (channel) => {
    const locations = locationsOf(snapshot.locations, channel.id)
    if (!locations.length) return [{ code: "waits_for_location", path: "/settings/locations" }]

    const gaps = snapshot.markets.flatMap((region) => {
      const unserved = region.countries.filter(({ iso_2 }) => !reach(locations, region, iso_2).usable.length)
      const byZones = Map.groupBy(unserved, ({ iso_2 }) =>
        reach(locations, region, iso_2)
          .zones.map(({ id }) => id)
          .join(),
      )
      return [...byZones.values()].map((countries) => explainGap({ channel, locations, region, countries }))
    })
    return [...withoutProvider(locations), ...gaps]
  })
}
