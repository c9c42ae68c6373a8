import { createWorkflow, when, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import {
  acquireLockStep,
  refreshCartItemsWorkflow,
  releaseLockStep,
  removeShippingMethodFromCartStep,
  updateTaxLinesWorkflow,
} from "@medusajs/medusa/core-flows"

type RefreshCartInput = {
  cart_id: string
  unneeded_shipping: string[]
  retax?: boolean
  /** The codes to keep. By default all. */
  promo_codes?: string[]
}

/** Works a cart's discounts, rounding and payment collection out again. */
export const refreshCartWorkflow = createWorkflow("refresh-cart", (input: RefreshCartInput) => {
  acquireLockStep({ key: input.cart_id, timeout: 5, ttl: 10 })
  removeShippingMethodFromCartStep({ shipping_method_ids: input.unneeded_shipping })
  when("retax", input, ({ retax }) => Boolean(retax)).then(() => {
    updateTaxLinesWorkflow.runAsStep({ input: { cart_id: input.cart_id, force_tax_calculation: true } })
  })
  refreshCartItemsWorkflow.runAsStep({ input: { cart_id: input.cart_id, promo_codes: input.promo_codes } })
  releaseLockStep({ key: input.cart_id })
  return new WorkflowResponse(undefined)
})
