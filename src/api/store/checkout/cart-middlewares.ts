import type { MiddlewareRoute } from "@medusajs/framework/http"

export const cartMiddlewares: MiddlewareRoute[] = []

export const cartRuleMiddlewares: MiddlewareRoute[] = []
