import { z } from "zod"

const MAX_QUANTITY = 9999

export function quantitySchema(min: number): z.ZodType<number> {
  const error = `Enter a whole number from ${min} to ${MAX_QUANTITY}.`
  const amount = z.number().min(min, error).max(MAX_QUANTITY, error)
  return z.string(error).trim().regex(/^\d+$/, error).transform(Number).pipe(amount)
}
