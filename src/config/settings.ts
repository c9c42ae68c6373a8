import { z } from "@medusajs/framework/zod"
import { erpnextSettings } from "./erpnext"
import { facebookSettings } from "./facebook"
import { firstAdminSettings } from "./first-admin"
import { mailSettings } from "./mail"
import { secretSettings } from "./secrets"
import { serverSettings } from "./server"
import { storageSettings } from "./storage"
import { storefrontSettings } from "./storefront"

/** Each group is `z.object({ VARIABLE: … }).transform(…)`: variables in, options out. */
const settingsSchema = z.object({
  server: serverSettings,
  storage: storageSettings,
  secrets: secretSettings,
  firstAdmin: firstAdminSettings,
  storefront: storefrontSettings,
  facebook: facebookSettings,
  mail: mailSettings,
  erpnext: erpnextSettings,
})

export type Settings = z.output<typeof settingsSchema>
export type Environment = Record<string, string | undefined>

export const SETTING_NAMES = Object.values(settingsSchema.shape).flatMap((group) => Object.keys(group.in.shape))

export class SettingsError extends Error {}

/** A blank variable counts as unset. Throws one line that names every wrong variable. */
export function readSettings(environment: Environment): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()))
  const result = settingsSchema.safeParse(
    Object.fromEntries(Object.keys(settingsSchema.shape).map((group) => [group, given])),
  )
  if (result.success) return result.data

  const problems = result.error.issues.map((issue) => `${String(issue.path[1])} ${issue.message}.`)
  throw new SettingsError([...new Set(problems)].join(" "))
}
