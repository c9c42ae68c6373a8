import { defineMiddlewares } from "@medusajs/framework/http"
import { onboardingMiddlewares } from "./admin/onboarding/middlewares"
import { erpnextMiddlewares } from "./admin/erpnext/middlewares"
import { erpnextSalesMiddlewares } from "./admin/quotes/middlewares"
import { adminStorefrontDesignMiddlewares } from "./admin/storefront-designs/middlewares"
import { accountMiddlewares } from "./auth/middlewares"
import { staticMiddlewares } from "./static/middlewares"
import { withFacebookCallback } from "./store/auth/facebook/error-handler"

export default defineMiddlewares({
  routes: [
    ...onboardingMiddlewares,
    ...staticMiddlewares,
    ...adminStorefrontDesignMiddlewares,
    ...accountMiddlewares,
    ...erpnextMiddlewares,
    ...erpnextSalesMiddlewares,
  ],
  errorHandler: withFacebookCallback(),
})
