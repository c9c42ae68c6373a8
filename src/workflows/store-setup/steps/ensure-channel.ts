import type { MedusaContainer } from "@medusajs/framework/types"
import { createSalesChannelsWorkflow } from "@medusajs/medusa/core-flows"
import { list } from "../../../onboarding/store/list"
import { type Channel, readKeys } from "../../../onboarding/store/read-keys"
import { readStore } from "../../../onboarding/store/read-store"
import { ensureStep } from "./ensure-step"

/** Answers the id of the storefront's sales channel: its key's, else the store's default, else any, else a new one. */
export async function ensureChannel(container: MedusaContainer): Promise<string> {
  const [store, [key], all] = await Promise.all([
    readStore(container),
    readKeys(container),
    list<Channel>(container, "sales_channel", { fields: ["id", "name", "is_disabled"] }),
  ])
  const candidates = key?.sales_channels.length ? key.sales_channels : all
  const channel = candidates.find(({ id }) => id === store.default_sales_channel_id) ?? candidates.at(0)
  if (channel) return channel.id
  const { result } = await createSalesChannelsWorkflow(container).run({
    input: { salesChannelsData: [{ name: "Online Store" }] },
  })
  return result[0].id
}

export const ensureChannelStep = ensureStep<undefined, string>("ensure-channel", ensureChannel)
