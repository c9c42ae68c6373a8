import {
  allowFields,
  type MiddlewareRoute,
  validateAndTransformBody,
  validateAndTransformQuery,
} from "@medusajs/framework/http"
import { signedByErpnext } from "../../hooks/erpnext/signed-body"
import { shallowBodies } from "../../shallow-bodies"
import { sharedStockMiddlewares } from "../../store/carts/shared-stock"
import { orderByRanking } from "../../store/products/order-by-ranking"
import { FailureParams, LinkParams, PageParams, RepairBody, RunBody, SettingsBody } from "./validators"

const BASE = "/admin/erpnext"

export const erpnextMiddlewares: MiddlewareRoute[] = [
  ...shallowBodies(BASE),
  signedByErpnext("/hooks/erpnext"),
  { methods: ["POST"], matcher: `${BASE}/settings`, middlewares: [validateAndTransformBody(SettingsBody)] },
  { methods: ["GET"], matcher: `${BASE}/fields/links`, middlewares: [validateAndTransformQuery(LinkParams, {})] },
  { methods: ["POST"], matcher: `${BASE}/runs`, middlewares: [validateAndTransformBody(RunBody)] },
  { methods: ["GET"], matcher: `${BASE}/runs`, middlewares: [validateAndTransformQuery(PageParams, {})] },
  { methods: ["GET"], matcher: `${BASE}/failures`, middlewares: [validateAndTransformQuery(FailureParams, {})] },
  { methods: ["GET"], matcher: `${BASE}/findings/:kind`, middlewares: [validateAndTransformQuery(PageParams, {})] },
  { methods: ["POST"], matcher: `${BASE}/findings/:kind/repair`, middlewares: [validateAndTransformBody(RepairBody)] },
  ...sharedStockMiddlewares,
  // Without `methods`, it runs before Medusa checks the order's name.
  { matcher: "/store/products", middlewares: [allowFields("ranking")] },
  { methods: ["GET"], matcher: "/store/products", middlewares: [orderByRanking] },
]
