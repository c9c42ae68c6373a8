import { z } from "@medusajs/framework/zod"

// A list gives null for an empty field, a single document leaves it out, and either may hold "".

export const text = z
  .string()
  .nullish()
  .transform((value) => value || null)

export const check = z
  .number()
  .nullish()
  .transform((value) => Boolean(value))

export const amount = z
  .number()
  .nullish()
  .transform((value) => value ?? 0)

export const named = z.object({ name: z.string() })
