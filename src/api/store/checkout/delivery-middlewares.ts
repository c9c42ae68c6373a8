import type { MiddlewareRoute } from "@medusajs/framework/http"

export const deliveryMiddlewares: MiddlewareRoute[] = []

export const deliveryRuleMiddlewares: MiddlewareRoute[] = []
