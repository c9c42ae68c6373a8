import type { MiddlewareRoute } from "@medusajs/framework/http"

export const mailMiddlewares: MiddlewareRoute[] = []

export const orderMailMiddlewares: MiddlewareRoute[] = []
