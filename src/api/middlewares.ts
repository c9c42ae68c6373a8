import { defineMiddlewares } from "@medusajs/framework/http"
import { adminStorefrontDesignMiddlewares } from "./admin/storefront-designs/middlewares"

export default defineMiddlewares({
  routes: [...adminStorefrontDesignMiddlewares],
})
