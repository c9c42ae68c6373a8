import { type MiddlewareRoute, validateAndTransformBody } from "@medusajs/framework/http"
import { z } from "@medusajs/framework/zod"
import { roundChangeMiddlewares } from "../../admin/orders/round-changes"
import { refuseDeepBody } from "../../shallow-bodies"
import { explainFailedOrder, requireRightCart } from "../carts/before-paying"
import { followChange } from "../carts/follow-change"

export const cartMiddlewares: MiddlewareRoute[] = [
  {
    matcher: "/store/checkout/carts/:id/review",
    methods: ["POST"],
    middlewares: [refuseDeepBody, validateAndTransformBody(z.strictObject({}))],
  },
]

const changes = (paths: string[], rounds: boolean): MiddlewareRoute[] =>
  paths.map((path) => ({
    matcher: `/store/carts${path}`,
    methods: ["POST", "DELETE"],
    middlewares: [followChange({ rounds })],
  }))

export const cartRuleMiddlewares: MiddlewareRoute[] = [
  ...changes(["", "/:id/promotions", "/:id/taxes"], true),
  ...changes(["/:id", "/:id/customer", "/:id/line-items", "/:id/line-items/:line_id", "/:id/shipping-methods"], false),
  { matcher: "/store/payment-collections/:id/payment-sessions", methods: ["POST"], middlewares: [requireRightCart] },
  { matcher: "/store/carts/:id/complete", methods: ["POST"], middlewares: [explainFailedOrder] },
  ...roundChangeMiddlewares,
]
