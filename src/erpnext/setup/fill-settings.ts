import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import { createStockLocationsWorkflow, linkSalesChannelsToStockLocationWorkflow } from "@medusajs/medusa/core-flows"
import { isErpnextError } from "../client/error"
import { withLock } from "../locks"
import { readRows } from "../read-rows"
import { SETTING_CHOICES } from "../registries/choices"
import { type ErpnextSettings, namesIn, type SettingKey } from "../registries/settings"
import { erpnextOf } from "../resolve"
import type { Choice } from "./choice-source"
import { stockLocations } from "./medusa-choices"

const DESTINATION = {
  sales_channel_id: "sales channel",
  stock_location_id: "stock location",
  shipping_profile_id: "shipping profile",
}

type DestinationKey = keyof typeof DESTINATION
export const CHOICE_KEYS = Object.keys(SETTING_CHOICES) as SettingKey[]

/** Null when the API user may not list them. */
export async function choicesFor(
  container: MedusaContainer,
  key: SettingKey,
  settings: ErpnextSettings,
): Promise<Choice[] | null> {
  try {
    return (await SETTING_CHOICES[key]?.(container, settings)) ?? null
  } catch (error) {
    if (isErpnextError(error) && !error.transient) return null
    throw error
  }
}

/** Gives each of the settings that is empty, or names something that is gone, its one obvious value. */
export async function fillSettings(container: MedusaContainer, keys = CHOICE_KEYS): Promise<ErpnextSettings> {
  const erpnext = erpnextOf(container)
  const settings = await erpnext.getSettings()
  // Only the merchant fills `tax_accounts`.
  for (const key of keys.filter((one) => one !== "tax_accounts")) {
    const choices = await choicesFor(container, key, settings)
    const current = namesIn(settings[key])
    if (!choices || choices.some(({ value }) => current.includes(value))) continue
    const obvious = choices.length === 1 ? choices : choices.filter((choice) => choice.obvious)
    if (obvious.length !== 1 && !(key in DESTINATION)) continue
    const value = obvious.length === 1 ? obvious[0].value : null
    const change = { [key]: Array.isArray(settings[key]) ? [value] : value }
    Object.assign(settings, change)
    await erpnext.saveSettings(change)
  }
  return settings
}

/** Stock counts only at a location that serves the channel. A store without any location gets one. */
export async function prepareDestination(container: MedusaContainer): Promise<ErpnextSettings> {
  if (!(await stockLocations(container, await erpnextOf(container).getSettings())).length) {
    await createStockLocationsWorkflow(container).run({ input: { locations: [{ name: "ERPNext" }] } })
  }
  const settings = await fillSettings(container, Object.keys(DESTINATION) as DestinationKey[])
  const { sales_channel_id: channel, stock_location_id: id } = settings
  if (!channel || !id) return settings
  const served = await readRows<{ sales_channel_id: string }>(
    container,
    "sales_channel_location",
    ["sales_channel_id"],
    ["stock_location_id", [id]],
  )
  if (!served.some((link) => link.sales_channel_id === channel)) {
    await linkSalesChannelsToStockLocationWorkflow(container).run({ input: { id, add: [channel] } })
  }
  return settings
}

/** The settings, once it is clear where products go. */
export async function requireDestination(
  container: MedusaContainer,
): Promise<ErpnextSettings & Record<DestinationKey, string>> {
  const settings = await withLock(container, "destination", () => prepareDestination(container))
  for (const [key, label] of Object.entries(DESTINATION)) {
    if (settings[key as DestinationKey]) continue
    throw new MedusaError(
      MedusaError.Types.NOT_ALLOWED,
      `No ${label} is chosen for synced products. Choose one in the ERPNext settings.`,
    )
  }
  return settings as ErpnextSettings & Record<DestinationKey, string>
}
