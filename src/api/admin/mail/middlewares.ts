import { type MiddlewareRoute, validateAndTransformBody, validateAndTransformQuery } from "@medusajs/framework/http"
import { shallowBodies } from "../../shallow-bodies"
import { RetryMailBody, UnsentQuery } from "./validators"

export const mailMiddlewares: MiddlewareRoute[] = [
  { matcher: "/admin/mail/unsent", methods: ["GET"], middlewares: [validateAndTransformQuery(UnsentQuery, {})] },
  { matcher: "/admin/mail/unsent/:id", methods: ["POST"], middlewares: [validateAndTransformBody(RetryMailBody)] },
]

export const orderMailMiddlewares: MiddlewareRoute[] = [...shallowBodies("/admin/order-mail")]
