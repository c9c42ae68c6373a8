import { z } from "@medusajs/framework/zod"
import { TEMPLATES } from "../../../mail/templates"
import { isOneAddress } from "../../../providers/mail/refusals"

const address = z
  .string()
  .trim()
  .refine((value) => value.length <= 254 && isOneAddress(value), {
    error: ({ input }) => `“${String(input).slice(0, 60)}” is not an email address such as name@example.com.`,
  })

export const UnsentQuery = z.object({
  offset: z.coerce.number().int().min(0).max(1_000_000).default(0),
  limit: z.coerce.number().int().min(1).max(100).default(10),
})
export type UnsentQuery = z.output<typeof UnsentQuery>

export const RetryMailBody = z.strictObject({ to: address.optional() })
export type RetryMailBody = z.output<typeof RetryMailBody>

export const OrderMailBody = z.strictObject({
  merchant_emails: z
    .array(address)
    .max(10, "Give at most ten addresses.")
    .transform((emails) => [...new Set(emails.map((email) => email.toLowerCase()))])
    .optional(),
  templates: z.partialRecord(z.enum(TEMPLATES), z.boolean()).optional(),
})
export type OrderMailBody = z.output<typeof OrderMailBody>
