import { type MiddlewareRoute, validateAndTransformBody, validateAndTransformQuery } from "@medusajs/framework/http"
import { z } from "@medusajs/framework/zod"
import { signedByErpnext } from "../../../hooks/erpnext/signed-body"
import { shallowBodies } from "../../../shallow-bodies"
import { AcceptQuoteBody, DeclineQuoteBody, RequestQuoteBody } from "../../../store/customers/me/quotes/validators"
import { OrderRunBody, RefundBody, ZoneParams } from "../order-runs/validators"
import { PageParams } from "../validators"
import { AdminQuotesParams, plainText, QuotePageParams } from "./validators"

const MINE = "/store/customers/me/quotes"
const name = plainText(140).min(1)
const PartyBody = z.strictObject({ doctype: z.enum(["Customer", "Lead"]), name })

const get = (matcher: string, params: z.ZodObject): MiddlewareRoute => ({
  methods: ["GET"],
  matcher,
  middlewares: [validateAndTransformQuery(params, {})],
})
const post = (matcher: string, body: z.ZodObject): MiddlewareRoute => ({
  methods: ["POST"],
  matcher,
  middlewares: [validateAndTransformBody(body)],
})

export const erpnextSalesMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies(MINE, "/admin/orders/:id/erpnext", "/admin/customers/:id/erpnext"),
  get("/admin/erpnext/quotes", AdminQuotesParams),
  get("/admin/erpnext/parties", z.object({ q: plainText(140).default("") })),
  post("/admin/customers/:id/erpnext", PartyBody),
  post("/admin/orders/:id/erpnext/refund", RefundBody),
  get("/admin/erpnext/comparison", ZoneParams),
  get("/admin/erpnext/differences", PageParams),
  get("/admin/erpnext/differences/export", ZoneParams),
  get("/admin/erpnext/order-runs", PageParams),
  post("/admin/erpnext/order-runs", OrderRunBody),
  get(MINE, QuotePageParams),
  post(MINE, RequestQuoteBody),
  post(`${MINE}/:id/accept`, AcceptQuoteBody),
  post(`${MINE}/:id/decline`, DeclineQuoteBody),
  signedByErpnext("/store/order-update", validateAndTransformQuery(z.object({ order_id: name }), {})),
  signedByErpnext("/store/quotation-update", validateAndTransformQuery(z.object({ quot_id: name }), {})),
]
