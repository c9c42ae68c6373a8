import type { BigNumberInput } from "@medusajs/framework/types"
import { MathBN } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"

/** Medusa's totals come as BigNumber objects. */
export const decimal = z
  .unknown()
  .optional()
  .transform((value) => MathBN.convert((value ?? 0) as BigNumberInput).toNumber())

/** As text, because a workflow hands its input on as JSON. */
export const instant = z.coerce.date().transform((date) => date.toISOString())

export function listOf<Item extends z.ZodType>(item: Item): z.ZodType<NonNullable<z.output<Item>>[]> {
  return z
    .array(item.nullish())
    .nullish()
    .transform((items) => (items ?? []).filter((entry) => entry !== null && entry !== undefined))
}
