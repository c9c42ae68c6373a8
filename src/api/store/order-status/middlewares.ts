import type { MiddlewareRoute } from "@medusajs/framework/http"

export const orderStatusMiddlewares: MiddlewareRoute[] = []

export const returnRuleMiddlewares: MiddlewareRoute[] = []
