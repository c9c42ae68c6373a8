import {
  type MedusaNextFunction,
  type MedusaRequest,
  type MedusaResponse,
  type MiddlewareRoute,
  validateAndTransformQuery,
} from "@medusajs/framework/http"
import { type CartChange, taxAddress } from "../../../delivery/tax-address"
import { PickupsQuery } from "./carts/[id]/pickups/validators"
import { checkBeforePayment, checkChoice, checkCompletion, hideEmptyPickups } from "./pickup-rules"

async function useTaxAddress(
  req: MedusaRequest<CartChange>,
  _: MedusaResponse,
  next: MedusaNextFunction,
): Promise<void> {
  const address = await taxAddress(req.scope, req.validatedBody, req.params.id)
  if (address) req.validatedBody.shipping_address = address
  next()
}

/** The merchant's own orders get the state's spelling too, and nothing else. */
async function useSpelling(req: MedusaRequest<CartChange>, _: MedusaResponse, next: MedusaNextFunction): Promise<void> {
  const address = await taxAddress(req.scope, { shipping_address: req.validatedBody.shipping_address })
  if (address) req.validatedBody.shipping_address = address
  next()
}

export const deliveryMiddlewares: MiddlewareRoute[] = [
  {
    methods: ["GET"],
    matcher: "/store/checkout/carts/:id/pickups",
    middlewares: [validateAndTransformQuery(PickupsQuery, {})],
  },
]

export const deliveryRuleMiddlewares: MiddlewareRoute[] = [
  { methods: ["POST"], matcher: "/store/carts", middlewares: [useTaxAddress] },
  { methods: ["POST"], matcher: "/store/carts/:id", middlewares: [useTaxAddress] },
  { methods: ["POST"], matcher: "/admin/draft-orders", middlewares: [useSpelling] },
  { methods: ["POST"], matcher: "/admin/draft-orders/:id", middlewares: [useSpelling] },
  { methods: ["GET"], matcher: "/store/shipping-options", middlewares: [hideEmptyPickups] },
  { methods: ["POST"], matcher: "/store/carts/:id/shipping-methods", middlewares: [checkChoice] },
  { methods: ["POST"], matcher: "/store/payment-collections", middlewares: [checkBeforePayment] },
  { methods: ["POST"], matcher: "/store/carts/:id/complete", middlewares: [checkCompletion] },
]
