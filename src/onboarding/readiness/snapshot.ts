import type { MedusaContainer } from "@medusajs/framework/types"
import { list } from "../store/list"
import { type Channel, type Key, readKeys } from "../store/read-keys"
import { type Location, readLocations } from "../store/read-locations"
import { readRegions, type Region } from "../store/read-regions"
import { readStore, type Store } from "../store/read-store"

/** A store's settings, which are few enough to hold in memory. */
export type Snapshot = {
  container: MedusaContainer
  /** Narrows the checks to buying one product in the storefront. */
  product_id?: string
  store: Store
  keys: Key[]
  regions: Region[]
  /** The regions that have countries, the default one first. */
  markets: Region[]
  /** The channels that customers can reach. The storefront's own comes first. */
  channels: Channel[]
  locations: Location[]
}

function reachableChannels(store: Store, keys: Key[], all: Channel[]): Channel[] {
  const linked = keys.flatMap((key) => key.sales_channels).map(({ id }) => id)
  const open = [...new Set(linked)].flatMap((id) => all.filter((channel) => channel.id === id && !channel.is_disabled))
  // With none reachable, the rest is checked on the channel that a repair of the key would open.
  const fallback = all.find(({ id }) => id === (linked.at(0) ?? store.default_sales_channel_id)) ?? all.at(0)
  return open.length || !fallback ? open : [fallback]
}

export async function takeSnapshot(container: MedusaContainer, product_id?: string): Promise<Snapshot> {
  const [store, keys, regions, locations, all] = await Promise.all([
    readStore(container),
    readKeys(container),
    readRegions(container),
    readLocations(container),
    list<Channel>(container, "sales_channel", { fields: ["id", "name", "is_disabled"] }),
  ])
  const isDefault = (region: Region): number => Number(region.id === store.default_region_id)
  const markets = regions.filter((region) => region.countries.length).toSorted((a, b) => isDefault(b) - isDefault(a))
  const channels = reachableChannels(store, keys, all).slice(0, product_id ? 1 : undefined)
  return { container, product_id, store, keys, regions, markets, channels, locations }
}
