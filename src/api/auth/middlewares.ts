import { type MiddlewareRoute, validateAndTransformBody } from "@medusajs/framework/http"
import { shallowBodies } from "../shallow-bodies"
import { FinishConnectionBody, StartConnectionBody } from "../store/customers/me/facebook/validators"
import { ignoreEndedSession, refuseEndedSession } from "./current-session"
import { keepFacebookForCustomers, serveFacebookCallback } from "./facebook-guards"
import { finishCustomerReset, requestCustomerReset } from "./password-reset"
import { refuseRegisteredEmail } from "./registered-email"

// Spelled as in Medusa's own list, so that these run after its checks and see decoded parameters.
const PROVIDER = "/auth/:actor_type/:auth_provider"

// These also take a token that has no customer yet.
const SESSION_ROUTES = [
  "/auth/token/refresh",
  "/auth/mfa/factors",
  "/auth/mfa/factors/:id",
  "/auth/mfa/factors/:id/verify",
  "/auth/mfa/recovery-codes",
  "/store/customers",
]

export const accountMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies("/admin/mail"),
  { matcher: "/store", middlewares: [ignoreEndedSession] },
  ...SESSION_ROUTES.map((matcher): MiddlewareRoute => ({
    matcher,
    methods: ["GET", "POST", "DELETE"],
    middlewares: [refuseEndedSession],
  })),
  { matcher: `${PROVIDER}/reset-password`, methods: ["POST"], middlewares: [requestCustomerReset] },
  { matcher: `${PROVIDER}/update`, methods: ["POST"], middlewares: [finishCustomerReset] },
  { matcher: "/store/customers", methods: ["POST"], middlewares: [refuseRegisteredEmail] },
]

export const facebookMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies("/hooks/facebook", "/store/auth/facebook", "/store/customers/me/facebook"),
  { matcher: PROVIDER, methods: ["GET", "POST"], middlewares: [keepFacebookForCustomers] },
  {
    matcher: `${PROVIDER}/callback`,
    methods: ["GET", "POST"],
    middlewares: [keepFacebookForCustomers, serveFacebookCallback],
  },
  { matcher: `${PROVIDER}/register`, methods: ["POST"], middlewares: [keepFacebookForCustomers] },
  { matcher: "/auth/:auth_provider/user", methods: ["POST"], middlewares: [keepFacebookForCustomers] },
  {
    matcher: "/store/customers/me/facebook",
    methods: ["POST"],
    middlewares: [validateAndTransformBody(StartConnectionBody)],
  },
  {
    matcher: "/store/customers/me/facebook/callback",
    methods: ["POST"],
    middlewares: [validateAndTransformBody(FinishConnectionBody)],
  },
]
