import type { MedusaContainer, StoreDTO } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createStockLocationsWorkflow, linkSalesChannelsToStockLocationWorkflow } from "@medusajs/medusa/core-flows"
import type { ErpnextSettings } from "../../modules/erpnext/settings"
import type { Choice } from "../admin-api"
import { withLock } from "../locks"
import { readRows } from "../read-rows"
import { erpnextOf } from "../resolve"

// Where synced products go in Medusa.

const LABELS = {
  sales_channel_id: "sales channel",
  stock_location_id: "stock location",
  shipping_profile_id: "shipping profile",
}
type DestinationKey = keyof typeof LABELS
const KEYS = Object.keys(LABELS) as DestinationKey[]

async function storeOf(container: MedusaContainer): Promise<StoreDTO | undefined> {
  const [store] = await container.resolve(Modules.STORE).listStores({}, { take: 1 })
  return store
}

function toChoices(records: { id: string; name: string }[], obviousId?: string | null): Choice[] {
  return records.map(({ id, name }) => ({ value: id, label: name, obvious: id === obviousId }))
}

export const DESTINATION_CHOICES: Record<DestinationKey, (container: MedusaContainer) => Promise<Choice[]>> = {
  async sales_channel_id(container) {
    const channels = await container.resolve(Modules.SALES_CHANNEL).listSalesChannels({ is_disabled: false })
    return toChoices(channels, (await storeOf(container))?.default_sales_channel_id)
  },
  async stock_location_id(container) {
    const locations = await container.resolve(Modules.STOCK_LOCATION).listStockLocations({})
    return toChoices(locations, (await storeOf(container))?.default_location_id)
  },
  async shipping_profile_id(container) {
    const profiles = await container.resolve(Modules.FULFILLMENT).listShippingProfiles()
    const defaults = profiles.filter((profile) => profile.type === "default")
    return toChoices(profiles, defaults.length === 1 ? defaults[0].id : null)
  },
}

/** The only choice, or the only one that is marked. */
export function obviousAmong(choices: Choice[]): string | null {
  const obvious = choices.length === 1 ? choices : choices.filter((choice) => choice.obvious)
  return obvious.length === 1 ? obvious[0].value : null
}

/** Stock counts only at a location that serves the channel. A store without any location gets one. */
export function prepareDestination(container: MedusaContainer): Promise<ErpnextSettings> {
  return withLock(container, "destination", async () => {
    if (!(await DESTINATION_CHOICES.stock_location_id(container)).length)
      await createStockLocationsWorkflow(container).run({ input: { locations: [{ name: "ERPNext" }] } })
    const settings = await erpnextOf(container).getSettings()
    for (const key of KEYS) {
      const choices = await DESTINATION_CHOICES[key](container)
      if (choices.some(({ value }) => value === settings[key])) continue
      await erpnextOf(container).saveSettings({ [key]: (settings[key] = obviousAmong(choices)) })
    }
    const { sales_channel_id: channel, stock_location_id: id } = settings
    if (!channel || !id) return settings
    type Served = { sales_channel_id: string }
    const served = await readRows<Served>(
      container,
      "sales_channel_location",
      ["sales_channel_id"],
      ["stock_location_id", [id]],
    )
    if (!served.some((link) => link.sales_channel_id === channel))
      await linkSalesChannelsToStockLocationWorkflow(container).run({ input: { id, add: [channel] } })
    return settings
  })
}

/** The settings, once it is clear where products go. */
export async function requireDestination(
  container: MedusaContainer,
): Promise<ErpnextSettings & Record<DestinationKey, string>> {
  const settings = await prepareDestination(container)
  const unchosen = KEYS.find((key) => !settings[key])
  if (!unchosen) return settings as ErpnextSettings & Record<DestinationKey, string>
  throw new MedusaError(
    MedusaError.Types.NOT_ALLOWED,
    `No ${LABELS[unchosen]} is chosen for synced products. Choose one in the ERPNext settings.`,
  )
}
