import { defineMiddlewares } from "@medusajs/framework/http"
import { configuredOptions } from "../modules/merchant-suite/configured"
import { erpnextMiddlewares } from "./admin/erpnext/middlewares"
import { erpnextSalesMiddlewares } from "./admin/erpnext/quotes/middlewares"
import { mailMiddlewares, orderMailMiddlewares } from "./admin/mail/middlewares"
import { onboardingMiddlewares } from "./admin/onboarding/middlewares"
import { adminSearchMiddlewares } from "./admin/search-middlewares"
import { adminStorefrontDesignMiddlewares } from "./admin/storefront-designs/middlewares"
import { accountMiddlewares, facebookMiddlewares } from "./auth/middlewares"
import { redactRequestLog } from "./auth/redact-request-log"
import { rateLimitMiddlewares } from "./rate-limits/middlewares"
import { staticMiddlewares } from "./static/middlewares"
import { withFacebookCallback } from "./store/auth/facebook/error-handler"
import { catalogueMiddlewares } from "./store/catalogue/middlewares"
import { cartMiddlewares, cartRuleMiddlewares } from "./store/checkout/cart-middlewares"
import { deliveryMiddlewares, deliveryRuleMiddlewares } from "./store/checkout/delivery-middlewares"
import { orderEditMiddlewares, paymentMiddlewares } from "./store/checkout/payment-middlewares"
import { orderStatusMiddlewares, returnRuleMiddlewares } from "./store/order-status/middlewares"

const { features, standalone } = configuredOptions()

if (features.accounts) redactRequestLog()

export default defineMiddlewares({
  routes: [
    ...(features.rateLimits ? rateLimitMiddlewares : []),
    ...(features.checkout
      ? [...paymentMiddlewares, ...cartMiddlewares, ...deliveryMiddlewares, ...orderStatusMiddlewares]
      : []),
    ...(features.checkoutRules ? [...cartRuleMiddlewares, ...deliveryRuleMiddlewares, ...returnRuleMiddlewares] : []),
    ...(features.checkout ? orderEditMiddlewares : []),
    ...(features.onboarding ? onboardingMiddlewares : []),
    ...(standalone ? staticMiddlewares(standalone) : []),
    ...(features.storefrontDesign ? adminStorefrontDesignMiddlewares : []),
    ...(features.catalogue ? catalogueMiddlewares : []),
    ...(features.searchIndex ? adminSearchMiddlewares : []),
    ...(features.accounts ? [...accountMiddlewares, ...mailMiddlewares] : []),
    ...(features.orderMail ? orderMailMiddlewares : []),
    ...(features.facebook ? facebookMiddlewares : []),
    ...(features.erpnext ? [...erpnextMiddlewares, ...erpnextSalesMiddlewares] : []),
  ],
  errorHandler: features.facebook ? withFacebookCallback() : undefined,
})
