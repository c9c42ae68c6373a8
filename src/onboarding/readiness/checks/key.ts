import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"

/** Looks at the storefront's key only: another key may serve an app that picks its own channel, or nothing at all. */
export function checkKey({ keys }: Snapshot): Finding[] {
  const key = keys.at(0)
  if (!key) return [{ code: "no_key", path: "/settings/publishable-api-keys", repair: { type: "provide_key" } }]

  const shared = { about: [key.id], params: { key: key.title }, path: `/settings/publishable-api-keys/${key.id}` }
  if (!key.sales_channels.length) return [{ ...shared, code: "key_without_channel", repair: { type: "provide_key" } }]
  if (key.sales_channels.length > 1) return [{ ...shared, code: "key_with_many_channels" }]

  const [{ id, name, is_disabled }] = key.sales_channels
  if (!is_disabled) return []
  return [
    {
      code: "channel_disabled",
      about: [id],
      params: { channel: name },
      path: `/settings/sales-channels/${id}`,
      repair: { type: "enable_channel", channel_id: id },
    },
  ]
}
