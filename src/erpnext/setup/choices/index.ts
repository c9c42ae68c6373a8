import type { SettingKey } from "../../../modules/erpnext/settings"
import { BOOK_CHOICES } from "./books"
import { CATALOGUE_CHOICES } from "./catalogue"
import { PRICE_CHOICES } from "./prices"
import { SALES_CHOICES } from "./sales"
import { fromErpnext, type SettingChoices } from "./source"

/**
 * The values that a setting may take. The admin offers them, and saving checks against them. Set-up fills settings in
 * this order, so a source can use earlier ones.
 */
export const SETTING_CHOICES: Partial<Record<SettingKey, SettingChoices<unknown>>> = {
  company: { list: fromErpnext("Company") },
  ...PRICE_CHOICES,
  ...CATALOGUE_CHOICES,
  ...SALES_CHOICES,
  ...BOOK_CHOICES,
}
