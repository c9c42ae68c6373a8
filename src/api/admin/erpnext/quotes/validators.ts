import { z } from "@medusajs/framework/zod"

export const plainText = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max)
    .regex(/^[^\0]*$/, "must not contain a NUL character")

export const QuotePageParams = z.object({
  offset: z.coerce.number().int().min(0).max(1_000_000).default(0),
  limit: z.coerce.number().int().min(1).max(100).default(20),
})
export type QuotePageParams = z.output<typeof QuotePageParams>

export const AdminQuotesParams = QuotePageParams.extend({
  q: plainText(140).optional(),
  status: z.enum(["requested", "ready", "expired", "accepted", "declined", "withdrawn"]).optional(),
})
export type AdminQuotesParams = z.output<typeof AdminQuotesParams>
