import type { MedusaContainer, StoreDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Choice, ChoiceSource } from "./choice-source"

async function storeOf(container: MedusaContainer): Promise<StoreDTO | undefined> {
  const [store] = await container.resolve(Modules.STORE).listStores({}, { take: 1 })
  return store
}

function toChoices(records: { id: string; name: string }[], obviousId?: string | null): Choice[] {
  return records.map(({ id, name }) => ({ value: id, label: name, obvious: id === obviousId }))
}

export const salesChannels: ChoiceSource = async (container) => {
  const channels = await container.resolve(Modules.SALES_CHANNEL).listSalesChannels({ is_disabled: false })
  return toChoices(channels, (await storeOf(container))?.default_sales_channel_id)
}

export const stockLocations: ChoiceSource = async (container) => {
  const locations = await container.resolve(Modules.STOCK_LOCATION).listStockLocations({})
  return toChoices(locations, (await storeOf(container))?.default_location_id)
}

export const shippingProfiles: ChoiceSource = async (container) => {
  const profiles = await container.resolve(Modules.FULFILLMENT).listShippingProfiles()
  const defaults = profiles.filter((profile) => profile.type === "default")
  return toChoices(profiles, defaults.length === 1 ? defaults[0].id : null)
}
