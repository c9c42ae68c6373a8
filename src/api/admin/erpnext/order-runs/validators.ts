import { z } from "@medusajs/framework/zod"
import { IANAZone } from "luxon"

const time_zone = z
  .string()
  .max(100)
  .refine((name) => IANAZone.isValidZone(name), "must be a time zone, such as Europe/Berlin")
  .default("UTC")

export const ZoneParams = z.object({ time_zone })
export type ZoneParams = z.output<typeof ZoneParams>

const day = z.iso.date().refine((date) => date >= "1970" && date < "3000", "must be in a year from 1970 to 2999")

/** Both days count. */
export const OrderRunBody = z
  .strictObject({ from: day, to: day, time_zone, dry_run: z.boolean().default(false) })
  .refine(({ from, to }) => from <= to, { message: "The last day must not be before the first.", path: ["to"] })
export type OrderRunBody = z.output<typeof OrderRunBody>

export const RefundBody = z.strictObject({ amount: z.number().positive() })
