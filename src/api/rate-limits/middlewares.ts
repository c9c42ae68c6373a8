import type { MiddlewareRoute } from "@medusajs/framework/http"
import { forgive, limit, type LimitedRequest } from "./limit"

type Read = (req: LimitedRequest) => string | undefined

// Matchers are spelled as in Medusa's own lists, so that Express matches the same paths and decodes the parameters.
const PROVIDER = "/auth/:actor_type/:auth_provider"

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value.trim() ? value : undefined)
const field =
  (name: string): Read =>
  (req) =>
    textOf(req.body?.[name])

/** Whatever the actor type: an email's one password opens it as a customer and as an admin. */
const login =
  (read: Read): Read =>
  (req) => {
    const name = read(req)
    return name && `${name}:${req.params.auth_provider}`
  }

const identity: Read = (req) => req.auth_context?.auth_identity_id
const shopper: Read = (req) => req.auth_context?.actor_id || req.params.id
const resetLogin: Read = (req) => textOf((req as { reset_password_entity_id?: unknown }).reset_password_entity_id)
const codes = ({ body }: LimitedRequest): number => (Array.isArray(body?.promo_codes) ? body.promo_codes.length : 0)

const post = (matcher: string, ...middlewares: ReturnType<typeof limit>[]): MiddlewareRoute => ({
  matcher,
  methods: ["POST"],
  middlewares,
})

export const rateLimitMiddlewares: MiddlewareRoute[] = [
  // Medusa reads a password from the body of a GET too.
  {
    ...post(PROVIDER, limit("sign-in", { account: login(field("email")), isCredential: true })),
    methods: ["GET", "POST"],
  },
  post("/auth/mfa/challenges/:id/verify", limit("second-factor", { account: identity })),
  post(`${PROVIDER}/register`, limit("registration", { account: login(field("email")) })),
  post(`${PROVIDER}/reset-password`, limit("password-reset", { account: login(field("identifier")) })),
  post(`${PROVIDER}/update`, forgive(login(resetLogin))),
  post("/auth/verification/request", limit("verification-mail", { account: identity })),
  post("/auth/verification/confirm", limit("verification-link")),
  post("/store/customers/me/email-verification", limit("verification-mail", { account: identity })),
  post("/store/customers/me/email-verification/confirm", limit("verification-link")),

  post("/store/order-lookup", limit("order-lookup", { account: field("email") })),
  post("/store/order-status/:id/returns", limit("return-request", { account: (req) => req.params.id })),
  post("/store/returns", limit("return-request", { account: field("order_id") })),
  {
    matcher: "/store/orders/:id/invoices/:invoice_id",
    middlewares: [limit("invoice-download", { account: (req) => req.params.id })],
  },

  ...["/store/carts", "/store/carts/:id", "/store/carts/:id/promotions"].map((matcher) =>
    post(matcher, limit("promotion-code", { account: shopper, points: codes })),
  ),
  post("/store/payment-collections/:id/payment-sessions", limit("payment", { account: shopper })),
  post(
    "/store/checkout/payments/:collection_id/settle",
    limit("payment-check", { account: (req) => req.params.collection_id }),
  ),
]
