import { defineMiddlewares } from "@medusajs/framework/http"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { onboardingMiddlewares } from "./admin/onboarding/middlewares"
import { erpnextMiddlewares } from "./admin/erpnext/middlewares"
import { erpnextSalesMiddlewares } from "./admin/erpnext/quotes/middlewares"
import { adminStorefrontDesignMiddlewares } from "./admin/storefront-designs/middlewares"
import { accountMiddlewares } from "./auth/middlewares"
import { redactRequestLog } from "./auth/redact-request-log"
import { staticMiddlewares } from "./static/middlewares"
import { withFacebookCallback } from "./store/auth/facebook/error-handler"

const { features, standalone } = configuredOptions()

if (features.facebook) redactRequestLog()

export default defineMiddlewares({
  routes: [
    ...(features.onboarding ? onboardingMiddlewares : []),
    ...(standalone ? staticMiddlewares(standalone) : []),
    ...(features.storefrontDesign ? adminStorefrontDesignMiddlewares : []),
    ...(features.facebook ? accountMiddlewares : []),
    ...(features.erpnext ? [...erpnextMiddlewares, ...erpnextSalesMiddlewares] : []),
  ],
  errorHandler: features.facebook ? withFacebookCallback() : undefined,
})
