import { z } from "@medusajs/framework/zod"
import { clusterSettings } from "./cluster"
import { secretProblems } from "./deployment"
import { erpnextSettings } from "./erpnext"
import { facebookSettings } from "./facebook"
import { firstAdminSettings } from "./first-admin"
import { mailSettings } from "./mail"
import { rateLimitSettings } from "./rate-limits"
import { s3Settings } from "./s3"
import { secretSettings } from "./secrets"
import { serverSettings } from "./server"
import { storageSettings } from "./storage"
import { storefrontSettings } from "./storefront"
import { stripeSettings } from "./stripe"

/** Each group is `z.object({ VARIABLE: … }).transform(…)`: variables in, options out. */
const settingsSchema = z.object({
  server: serverSettings,
  storage: storageSettings,
  cluster: clusterSettings,
  s3: s3Settings,
  secrets: secretSettings,
  firstAdmin: firstAdminSettings,
  storefront: storefrontSettings,
  facebook: facebookSettings,
  mail: mailSettings,
  erpnext: erpnextSettings,
  stripe: stripeSettings,
  rateLimits: rateLimitSettings,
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
  const problems = result.success
    ? secretProblems(result.data)
    : result.error.issues.map((issue) => `${String(issue.path[1])} ${issue.message}.`)
  if (result.success && !problems.length) return result.data
  throw new SettingsError([...new Set(problems)].join(" "))
}
