import { globSync } from "node:fs"
import { join } from "node:path"
import type { LoaderOptions } from "@medusajs/framework/types"
import { defineFileConfig } from "@medusajs/framework/utils"
import type { Feature } from "./features"
import { resolveOptions, type SuiteOptions } from "./options"

type Part = Feature | "standalone"

/** The routes, subscribers and jobs of each part. Its middlewares are chosen in `api/middlewares.ts`. */
const FILES: Record<Part, string[]> = {
  onboarding: ["api/admin/onboarding/**/route", "api/sample-pictures/**/route", "subscribers/advance-onboarding"],
  storefrontDesign: [
    "api/admin/storefront-designs/**/route",
    "api/store/{storefront-design,shop}/**/route",
    "jobs/publish-scheduled-designs",
  ],
  catalogue: ["api/store/catalogue/**/route", "{subscribers,jobs}/catalogue-*"],
  searchIndex: [],
  accounts: [
    "api/admin/mail/**/route",
    "api/{admin,store}/customers/*/sign-in-methods/route",
    "api/store/{email-verification,customers/me/email-verification}/**/route",
    "subscribers/{password-reset,email-verification,mail-}*",
  ],
  facebook: ["api/{admin,store/auth,hooks,store/customers/me}/facebook/**/route", "api/{admin,store}/plugin/route"],
  erpnext: [
    "api/**/erpnext/**/route",
    "api/store/{order-update,quotation-update,quote-settings,orders/*/progress,customers/me/quotes}/**/route",
    "api/store/orders/*/invoices/**/route",
    "{subscribers,jobs}/erpnext-*",
  ],
  checkout: [
    "api/store/{checkout,order-status,order-lookup}/**/route",
    "api/admin/{payment-settings,order-payments}/**/route",
    "{subscribers,jobs}/{checkout,payment,order-lookup}-*",
  ],
  checkoutRules: ["{subscribers,jobs}/cart-*"],
  orderMail: ["api/admin/order-mail/**/route", "{subscribers,jobs}/order-mail-*"],
  rateLimits: [],
  standalone: ["api/storefront-key/route"],
}

const SOURCE_DIR = join(__dirname, "../..")

export function filesOf(part: Part): string[] {
  const patterns = FILES[part].map((pattern) => `${pattern}.{js,ts}`)
  return globSync(patterns, { cwd: SOURCE_DIR }).map((file) => join(SOURCE_DIR, file))
}

/** Modules load first, so Medusa then passes over these files as it does over those behind a feature flag. */
export async function switchOff({ options }: LoaderOptions<SuiteOptions>): Promise<void> {
  const { features, standalone } = resolveOptions(options)
  for (const [part, isOn] of Object.entries({ ...features, standalone })) {
    for (const path of isOn ? [] : filesOf(part as Part)) defineFileConfig({ path, isDisabled: () => true })
  }
}
