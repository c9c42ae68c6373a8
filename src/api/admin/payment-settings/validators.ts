import { z } from "@medusajs/framework/zod"
import { CAPTURE_TIMES } from "../../../modules/payments/types"

const text = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max)
    .refine((value) => !value.includes("\0") && value.isWellFormed(), "must be plain text")

export const PaymentChoicesBody = z
  .strictObject({ capture: z.enum(CAPTURE_TIMES), manual_name: text(60), manual_instructions: text(2000) })
  .partial()
