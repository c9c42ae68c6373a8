import type { Channel } from "../../store/read-keys"
import { locationsOf } from "../../store/shipping-rules"
import { hasAny, tally } from "../catalogue-queries"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"
import { perChannel, sole, tallyParams } from "./shared"

function withoutLocation({ locations }: Snapshot, channel: Channel): Finding {
  const location = sole(locations)
  const type = locations.length ? location && "link_location" : "create_location"
  return {
    code: "channel_without_location",
    about: [channel.id],
    params: { channel: channel.name, location: location?.name ?? "" },
    path: location ? `/settings/locations/${location.id}/sales-channels` : "/settings/locations",
    repair: type && { type, channel_id: channel.id },
  }
}

async function checkChannel(snapshot: Snapshot, channel: Channel): Promise<Finding[]> {
  const { container, product_id } = snapshot
  const locations = locationsOf(snapshot.locations, channel.id)
  if (!locations.length) return [withoutLocation(snapshot, channel)]

  const location = sole(locations)
  const scope = { product_id, channel_id: channel.id, location_ids: locations.map(({ id }) => id) }
  const [unstocked, withoutItem, isAvailable] = await Promise.all([
    tally(container, "unstocked", scope),
    tally(container, "without_inventory_item", scope),
    hasAny(container, "available", scope),
  ])
  // One sold-out product is ordinary trade; a store with nothing in stock cannot take an order.
  const soldOut = !isAvailable && !unstocked ? await tally(container, "on_sale", scope) : undefined

  const tallies = [
    ["unstocked", unstocked],
    ["without_inventory_item", withoutItem],
    ["sold_out", soldOut],
  ] as const
  return tallies.flatMap(([code, found]): Finding[] => {
    if (!found) return []
    return [
      {
        code,
        about: [channel.id],
        params: { ...tallyParams(found), channel: channel.name, location: location?.name ?? "" },
        path: code === "without_inventory_item" ? `/products/${found.id}` : `/products/${found.id}/stock`,
        repair:
          code === "unstocked" && location
            ? { type: "add_levels", channel_id: channel.id, location_id: location.id, product_id }
            : undefined,
      },
    ]
  })
}

export function checkInventory(snapshot: Snapshot): Promise<Finding[]> {
  return perChannel(snapshot, (channel) => checkChannel(snapshot, channel))
}
