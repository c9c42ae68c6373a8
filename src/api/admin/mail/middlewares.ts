import { type MiddlewareRoute, validateAndTransformBody, validateAndTransformQuery } from "@medusajs/framework/http"
import { shallowBodies } from "../../shallow-bodies"
import { ConfirmEmailBody } from "../../store/customers/me/email-verification/validators"
import { rememberChoice } from "../order-mail/remember-choice"
import { OrderMailBody, RetryMailBody, UnsentQuery } from "./validators"

const VERIFICATION = "/store/customers/me/email-verification"

export const mailMiddlewares: MiddlewareRoute[] = [
  { matcher: "/admin/mail/unsent", methods: ["GET"], middlewares: [validateAndTransformQuery(UnsentQuery, {})] },
  { matcher: "/admin/mail/unsent/:id", methods: ["POST"], middlewares: [validateAndTransformBody(RetryMailBody)] },
  ...shallowBodies(VERIFICATION),
  { matcher: `${VERIFICATION}/confirm`, methods: ["POST"], middlewares: [validateAndTransformBody(ConfirmEmailBody)] },
]

export const orderMailMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies("/admin/order-mail"),
  { matcher: "/admin/order-mail", methods: ["POST"], middlewares: [validateAndTransformBody(OrderMailBody)] },
  // The fulfillment has no id yet.
  rememberChoice("/admin/orders/:id/fulfillments", ({ id }) => `packed:${id}`),
  rememberChoice(
    "/admin/orders/:id/fulfillments/:fulfillment_id/shipments",
    (params) => `shipped:${params.fulfillment_id}`,
  ),
  rememberChoice("/admin/returns/:id/request", ({ id }) => `returning:${id}`),
]
