import { defineMiddlewares } from "@medusajs/framework/http"
import { adminStorefrontDesignMiddlewares } from "./admin/storefront-designs/middlewares"
import { staticMiddlewares } from "./static/middlewares"

export default defineMiddlewares({
  routes: [...staticMiddlewares, ...adminStorefrontDesignMiddlewares],
})
