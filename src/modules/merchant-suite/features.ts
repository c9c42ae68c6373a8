export const FEATURES = [
  "onboarding",
  "storefrontDesign",
  "catalogue",
  "searchIndex",
  "accounts",
  "facebook",
  "erpnext",
  "checkout",
  "checkoutRules",
  "orderMail",
  "rateLimits",
] as const

export type Feature = (typeof FEATURES)[number]

/** Whether each feature is switched on. */
export type Features = Record<Feature, boolean>
