import type { MedusaContainer } from "@medusajs/framework/types"
import pLimit from "p-limit"
import { type ErpnextSettings, namesIn, type SettingKey } from "../../modules/erpnext/settings"
import type { AdminChoices, Choice } from "../admin-api"
import { obviousAmong, prepareDestination } from "../catalogue/destination"
import { isErpnextError } from "../client/error"
import { erpnextOf } from "../resolve"
import { SETTING_CHOICES } from "./choices"
import type { ChoiceSource } from "./choices/source"

export const CHOICE_KEYS = Object.keys(SETTING_CHOICES) as SettingKey[]

/** Null when the API user may not list them. */
async function listWith(
  container: MedusaContainer,
  source: ChoiceSource,
  settings: ErpnextSettings,
): Promise<Choice[] | null> {
  try {
    return await source(container, settings)
  } catch (error) {
    if (isErpnextError(error) && !error.transient) return null
    throw error
  }
}

export async function choicesFor(
  container: MedusaContainer,
  key: SettingKey,
  settings: ErpnextSettings,
): Promise<Choice[] | null> {
  const source = SETTING_CHOICES[key]?.list
  return source ? listWith(container, source, settings) : null
}

export async function allChoices(container: MedusaContainer, settings: ErpnextSettings): Promise<AdminChoices> {
  const sources = Object.entries(SETTING_CHOICES).flatMap(([key, { list, parts = {} }]) => [
    ...(list ? [{ name: key, source: list }] : []),
    ...Object.entries(parts).map(([part, source]) => ({ name: `${key}.${part}`, source })),
  ])
  const limit = pLimit(4)
  const entries = sources.map(async ({ name, source }) => [name, await limit(listWith, container, source, settings)])
  return Object.fromEntries(await Promise.all(entries))
}

/** The first name in a setting that is not among its choices. */
export async function unknownName(
  container: MedusaContainer,
  key: SettingKey,
  settings: ErpnextSettings,
): Promise<string | undefined> {
  const names = SETTING_CHOICES[key]?.names?.(settings[key]) ?? namesIn(settings[key])
  const choices = names.length ? await choicesFor(container, key, settings) : null
  return names.find((value) => choices?.every((choice) => choice.value !== value))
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
