import { z } from "@medusajs/framework/zod"
import { type ErpnextSettings, settingsSchema } from "../../../modules/erpnext/settings"
import { FITTED_DOCTYPES } from "../../../modules/erpnext/settings/field-rules"

/** Without the defaults, or saving one setting would reset the others. */
export const SettingsBody = z.strictObject(
  Object.fromEntries(Object.entries(settingsSchema.shape).map(([key, schema]) => [key, schema.unwrap().optional()])),
)
export type SettingsBody = Partial<ErpnextSettings>

export const LinkParams = z.object({
  doctype: z.enum(FITTED_DOCTYPES),
  field: z.string().max(140),
  q: z.string().max(140).default(""),
})
export type LinkParams = z.output<typeof LinkParams>

export const RunBody = z.strictObject({ kind: z.enum(["full", "changes"]), dry_run: z.boolean().default(false) })
export type RunBody = z.output<typeof RunBody>

export const RepairBody = z.strictObject({ after: z.string().max(255).optional() })
export type RepairBody = z.output<typeof RepairBody>

export const PageParams = z.object({
  offset: z.coerce.number().int().min(0).max(1e9).default(0),
  limit: z.coerce.number().int().min(1).max(200).default(20),
})
export type PageParams = z.output<typeof PageParams>

export const FailureParams = PageParams.extend({ severity: z.enum(["error", "warning"]).optional() })
export type FailureParams = z.output<typeof FailureParams>
