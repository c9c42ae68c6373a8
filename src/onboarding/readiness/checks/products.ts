import type { Channel } from "../../store/read-keys"
import { hasAny, tally } from "../catalogue-queries"
import type { Snapshot } from "../snapshot"
import type { Finding } from "../types"
import { perChannel, sole, tallyParams } from "./shared"

async function nothingPublished({ container, product_id }: Snapshot): Promise<Finding> {
  const drafts = await tally(container, "any", { product_id })
  if (!drafts) return { code: "no_products", path: "/products/create" }
  return { code: "unpublished", params: tallyParams(drafts), path: `/products/${drafts.id}/edit` }
}

async function outsideChannels({ container, product_id, channels }: Snapshot): Promise<Finding[]> {
  const found = await tally(container, "outside_channels", { product_id })
  if (!found) return []
  const channel = sole(channels)
  return [
    {
      code: "outside_channels",
      params: { ...tallyParams(found), channel: channel?.name ?? "" },
      path: `/products/${found.id}/sales-channels`,
      repair: channel && { type: "add_to_channel", channel_id: channel.id, product_id },
    },
  ]
}

async function emptyChannel({ container, product_id }: Snapshot, channel: Channel): Promise<Finding> {
  const product = product_id ? await tally(container, "any", { product_id }) : undefined
  const shared = { about: [channel.id], params: { channel: channel.name, product: product?.title ?? "" } }
  return product
    ? { ...shared, code: "outside_this_channel", path: `/products/${product.id}/sales-channels` }
    : { ...shared, code: "empty_channel", path: `/settings/sales-channels/${channel.id}` }
}

async function unpriced({ container, product_id, markets }: Snapshot, channel: Channel): Promise<Finding[]> {
  const findings = markets.map(async ({ id, name, currency_code }): Promise<Finding[]> => {
    const found = await tally(container, "unpriced", {
      product_id,
      channel_id: channel.id,
      region_id: id,
      currency_code,
    })
    if (!found) return []
    const params = { ...tallyParams(found), channel: channel.name, region: name, currency: currency_code.toUpperCase() }
    return [{ code: "unpriced", about: [channel.id, id], region_id: id, params, path: `/products/${found.id}/prices` }]
  })
  return (await Promise.all(findings)).flat()
}

export async function checkProducts(snapshot: Snapshot): Promise<Finding[]> {
  const { container, product_id } = snapshot
  if (!(await hasAny(container, "published", { product_id }))) return [await nothingPublished(snapshot)]
  const outside = await outsideChannels(snapshot)
  const inChannels = await perChannel(snapshot, async (channel) => {
    if (await hasAny(container, "on_sale", { product_id, channel_id: channel.id })) return unpriced(snapshot, channel)
    return outside.length ? [] : [await emptyChannel(snapshot, channel)]
  })
  return [...outside, ...inChannels]
}
