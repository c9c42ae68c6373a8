import { z } from "@medusajs/framework/zod"
import { allOrNone, cron, origin } from "../helpers/option-fields"

const token = z
  .string()
  .trim()
  .regex(/^[!-9;-~]+$/, "must be copied from the ERPNext user's API Access section, without spaces or colons")

export const erpnextSettings = z
  .object({
    ERPNEXT_URL: origin.optional(),
    ERPNEXT_API_KEY: token.optional(),
    ERPNEXT_API_SECRET: token.optional(),
    ERPNEXT_WEBHOOK_SECRET: z.string().trim().optional(),
    ERPNEXT_WEBHOOK_ORIGIN: origin.optional(),
    ERPNEXT_NIGHTLY_SCHEDULE: cron.optional(),
    ERPNEXT_POLL_SCHEDULE: cron.optional(),
  })
  .superRefine(allOrNone("ERPNEXT_URL", "ERPNEXT_API_KEY", "ERPNEXT_API_SECRET", "ERPNEXT_WEBHOOK_SECRET"))
  .transform((env) => ({
    url: env.ERPNEXT_URL,
    apiKey: env.ERPNEXT_API_KEY,
    apiSecret: env.ERPNEXT_API_SECRET,
    webhookSecret: env.ERPNEXT_WEBHOOK_SECRET,
    webhookOrigin: env.ERPNEXT_WEBHOOK_ORIGIN,
    nightlySchedule: env.ERPNEXT_NIGHTLY_SCHEDULE,
    pollSchedule: env.ERPNEXT_POLL_SCHEDULE,
  }))
