import { z } from "@medusajs/framework/zod"
import { GUIDE_STEPS } from "../../../modules/onboarding/types"

const step = z.enum(GUIDE_STEPS).nullable()
const id = (field: string): z.ZodString => z.string().regex(/^[\w:-]{1,500}$/, `${field} is not an id`)

export const UpdateOnboardingBody = z
  .strictObject({
    current_step: step,
    is_complete: z.boolean(),
    product_id: id("product_id").nullable(),
    from_step: step,
  })
  .partial()
export type UpdateOnboardingBody = z.infer<typeof UpdateOnboardingBody>

export const SetUpStoreBody = z.strictObject({
  country_code: z
    .string()
    .regex(/^[a-z]{2}$/i, "country_code must be two letters, such as us")
    .toLowerCase(),
  currency_code: z
    .string()
    .regex(/^[a-z]{3}$/i, "currency_code must be three letters, such as usd")
    .toLowerCase(),
})
export type SetUpStoreBody = z.infer<typeof SetUpStoreBody>

export const RepairBody = z.strictObject({ problem_id: id("problem_id"), product_id: id("product_id").optional() })
export type RepairBody = z.infer<typeof RepairBody>
