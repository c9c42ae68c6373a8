import type { MedusaContainer } from "@medusajs/framework/types"
import { type ErpnextSettings, namesIn, type SettingKey } from "../../modules/erpnext/settings"
import type { Choice } from "../admin-api"
import { obviousAmong, prepareDestination } from "../catalogue/destination"
import { isErpnextError } from "../client/error"
import { erpnextOf } from "../resolve"
import { SETTING_CHOICES } from "./choices"

export const CHOICE_KEYS = Object.keys(SETTING_CHOICES) as SettingKey[]

/** Null when the API user may not list them. */
export async function choicesFor(
  container: MedusaContainer,
  key: SettingKey,
  settings: ErpnextSettings,
): Promise<Choice[] | null> {
  try {
    return (await SETTING_CHOICES[key]?.list(container, settings)) ?? null
  } catch (error) {
    if (isErpnextError(error) && !error.transient) return null
    throw error
  }
}

const holdsNames = (value: unknown): boolean => value === null || [value].flat().every((one) => typeof one === "string")

/** Gives each of the settings that is empty, or names something that is gone, its one obvious value. */
export async function fillSettings(container: MedusaContainer): Promise<void> {
  const settings = await prepareDestination(container)
  for (const key of CHOICE_KEYS.filter((one) => SETTING_CHOICES[one]?.fill !== false)) {
    if (!holdsNames(settings[key])) continue
    const choices = (await choicesFor(container, key, settings)) ?? []
    const [current, value] = [namesIn(settings[key]), obviousAmong(choices)]
    if (!value || choices.some((choice) => current.includes(choice.value))) continue
    const change = { [key]: Array.isArray(settings[key]) ? [value] : value }
    Object.assign(settings, change)
    await erpnextOf(container).saveSettings(change)
  }
}
