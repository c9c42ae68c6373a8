import type { Feature, Features } from "../modules/merchant-suite/features"
import extensions from "./__admin-extensions__"
import { sdk } from "./lib/sdk"

// The entry of the package's `/admin` export: every page and widget, less those of features that are switched off.

/** How the paths of a feature's pages, and the ids of its widgets, begin. */
const NAMES: Record<Feature, string[]> = {
  onboarding: ["/setup-guide", "onboarding-"],
  storefrontDesign: ["/storefront-design"],
  accounts: ["/settings/mail", "customer-sign-in-methods"],
  facebook: ["/settings/facebook"],
  erpnext: ["/erpnext", "erpnext-"],
  checkout: ["/settings/payments", "payment-", "checkout-"],
  catalogue: [],
  searchIndex: [],
  checkoutRules: [],
  orderMail: [],
  rateLimits: [],
}

// Without an answer everything shows, and each page says what is wrong.
const { features } = await sdk.client
  .fetch<{ features: Partial<Features> }>("/admin/merchant-suite/features", { signal: AbortSignal.timeout(5000) })
  .catch((): { features: Partial<Features> } => ({ features: {} }))

const hidden = Object.entries(NAMES).flatMap(([feature, names]) =>
  features[feature as Feature] === false ? names : [],
)
const isShown = (name: string): boolean => !hidden.some((start) => name.startsWith(start))

export default {
  ...extensions,
  widgetModule: { widgets: extensions.widgetModule.widgets.filter(({ widgetId }) => isShown(widgetId)) },
  routeModule: { routes: extensions.routeModule.routes.filter(({ path }) => isShown(path)) },
  menuItemModule: { menuItems: extensions.menuItemModule.menuItems.filter(({ path }) => isShown(path)) },
}
