import { defineMiddlewares } from "@medusajs/framework/http"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { erpnextMiddlewares } from "./admin/erpnext/middlewares"
import { erpnextSalesMiddlewares } from "./admin/erpnext/quotes/middlewares"
import { onboardingMiddlewares } from "./admin/onboarding/middlewares"
import { adminStorefrontDesignMiddlewares } from "./admin/storefront-designs/middlewares"
import { accountMiddlewares, facebookMiddlewares } from "./auth/middlewares"
import { redactRequestLog } from "./auth/redact-request-log"
import { staticMiddlewares } from "./static/middlewares"
import { withFacebookCallback } from "./store/auth/facebook/error-handler"

const { features, standalone } = configuredOptions()

if (features.accounts) redactRequestLog()

export default defineMiddlewares({
  routes: [
    ...(features.onboarding ? onboardingMiddlewares : []),
    ...(standalone ? staticMiddlewares(standalone) : []),
    ...(features.storefrontDesign ? adminStorefrontDesignMiddlewares : []),
    ...(features.accounts ? accountMiddlewares : []),
    ...(features.facebook ? facebookMiddlewares : []),
    ...(features.erpnext ? [...erpnextMiddlewares, ...erpnextSalesMiddlewares] : []),
  ],
  errorHandler: features.facebook ? withFacebookCallback() : undefined,
})
