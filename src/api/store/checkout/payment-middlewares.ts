import { type MiddlewareRoute, validateAndTransformBody } from "@medusajs/framework/http"
import { captureBeforeEdit, guardCapture, guardRefund } from "../../admin/order-payments/guards"
import { PaymentChoicesBody } from "../../admin/payment-settings/validators"
import { receiveStripeWebhook } from "../../hooks/stripe-webhook"
import { shallowBodies } from "../../shallow-bodies"
import { guardPaidCart, guardPaidCollection } from "./paid-cart-guard"

/** Those on Medusa's routes do nothing unless the suite's Stripe provider is registered. */
export const paymentMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies("/admin/payment-settings", "/store/checkout/payments"),
  {
    methods: ["POST"],
    matcher: "/admin/payment-settings",
    middlewares: [validateAndTransformBody(PaymentChoicesBody)],
  },
  { methods: ["POST"], matcher: "/admin/payments/:id/capture", middlewares: [guardCapture] },
  { methods: ["POST"], matcher: "/admin/payments/:id/refund", middlewares: [guardRefund] },
  { methods: ["POST"], matcher: "/hooks/payment/:provider", middlewares: [receiveStripeWebhook] },
  // Without `methods`, these cover every route below, and run before anything else there.
  { matcher: "/store/carts/:id", middlewares: [guardPaidCart] },
  { matcher: "/store/checkout/carts/:id", middlewares: [guardPaidCart] },
  { matcher: "/store/payment-collections/:id", middlewares: [guardPaidCollection] },
]

/** These go after the checkout's rules, which round the total that is captured. */
export const orderEditMiddlewares: MiddlewareRoute[] = [
  { methods: ["POST"], matcher: "/admin/order-edits/:id/confirm", middlewares: [captureBeforeEdit] },
]
