import type { MedusaContainer } from "@medusajs/framework/types"
import { list, present } from "./list"
import { readStore } from "./read-store"

export type Channel = { id: string; name: string; is_disabled: boolean }

export type Key = { id: string; title: string; token: string; revoked_at: Date | null; sales_channels: Channel[] }

// A cart needs no channel id only when its key has exactly one channel.
function fitness(key: Key, defaultChannelId: string | null): number {
  const enabled = key.sales_channels.filter((channel) => !channel.is_disabled)
  if (!enabled.length) return 0
  const isDefault = enabled.some((channel) => channel.id === defaultChannelId)
  return 1 + Number(isDefault) * 2 + Number(key.sales_channels.length === 1)
}

/** The unrevoked publishable keys. The first is the one that the storefront should use. */
export async function readKeys(container: MedusaContainer): Promise<Key[]> {
  const [store, keys] = await Promise.all([
    readStore(container),
    list<Key>(container, "api_key", {
      fields: [
        "id",
        "title",
        "token",
        "revoked_at",
        "sales_channels.id",
        "sales_channels.name",
        "sales_channels.is_disabled",
      ],
      filters: { type: "publishable" },
    }),
  ])
  return keys
    .filter((key) => !key.revoked_at || new Date(key.revoked_at) > new Date())
    .map((key) => ({ ...key, sales_channels: present(key.sales_channels) }))
    .toSorted((a, b) => fitness(b, store.default_sales_channel_id) - fitness(a, store.default_sales_channel_id))
}
