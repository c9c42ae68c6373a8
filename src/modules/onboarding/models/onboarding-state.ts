import { model } from "@medusajs/framework/utils"
import { GUIDE_STEPS } from "../types"

export const STATE_ID = "onboarding"

export const OnboardingState = model
  .define("onboarding_state", {
    id: model.id().primaryKey(),
    current_step: model.enum([...GUIDE_STEPS]).nullable(),
    is_complete: model.boolean().default(false),
    product_id: model.text().nullable(),
    order_id: model.text().nullable(),
    /** The sample order's cart, kept so that a retry finds an order that was placed just before a failure. */
    cart_id: model.text().nullable(),
    /** Products and orders from before this moment do not advance the guide. Null until the guide first moves. */
    counts_from: model.dateTime().nullable(),
  })
  .checks([{ name: "onboarding_state_single_row", expression: (columns) => `${columns.id} = '${STATE_ID}'` }])
