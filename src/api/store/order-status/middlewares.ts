import { type MiddlewareRoute, validateAndTransformBody } from "@medusajs/framework/http"
import { returnRequest } from "../../../orders/check-return"
import { lookupRequest } from "../../../orders/find-order"
import { shallowBodies } from "../../shallow-bodies"
import { onlyAsk } from "./only-ask"

export const orderStatusMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies("/store/order-status", "/store/order-lookup"),
  {
    matcher: "/store/order-status/:id/returns",
    methods: ["POST"],
    middlewares: [validateAndTransformBody(returnRequest)],
  },
  { matcher: "/store/order-lookup", methods: ["POST"], middlewares: [validateAndTransformBody(lookupRequest)] },
]

export const returnRuleMiddlewares: MiddlewareRoute[] = [
  { matcher: "/store/returns", methods: ["POST"], middlewares: [onlyAsk] },
]
