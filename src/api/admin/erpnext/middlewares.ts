import type { MiddlewareRoute } from "@medusajs/framework/http"
import { signedByErpnext } from "../../hooks/erpnext/signed-body"

export const erpnextMiddlewares: MiddlewareRoute[] = [signedByErpnext("/hooks/erpnext")]
