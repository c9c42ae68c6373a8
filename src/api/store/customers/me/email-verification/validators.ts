import { z } from "@medusajs/framework/zod"

export const ConfirmEmailBody = z.strictObject({ token: z.string().max(500) })
export type ConfirmEmailBody = z.output<typeof ConfirmEmailBody>
