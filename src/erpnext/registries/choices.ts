import { type ChoiceSource, fromErpnext, warehouses } from "../setup/choice-source"
import { ORDER_CHOICES } from "../orders/set-up"
import { salesChannels, shippingProfiles, stockLocations } from "../setup/medusa-choices"
import type { SettingKey } from "./settings"

/**
 * The values that a setting may take. The admin offers them, saving checks against them, and set-up fills an empty
 * setting that has one choice, or one marked `obvious`. Set-up goes in this order, so a source can use earlier settings.
 */
export const SETTING_CHOICES: Partial<Record<SettingKey, ChoiceSource>> = {
  company: fromErpnext("Company"),
  price_list: fromErpnext("Price List", [
    ["selling", "=", 1],
    ["enabled", "=", 1],
  ]),
  warehouses,
  sales_channel_id: salesChannels,
  stock_location_id: stockLocations,
  shipping_profile_id: shippingProfiles,
  ...ORDER_CHOICES,
}
