import sequencer from "@jest/test-sequencer"

const LONGEST_FIRST = [
  "http/erpnext-books",
  "browser/storefront",
  "http/erpnext-orders",
  "browser/demo",
  "http/checkout",
  "http/payments",
  "http/erpnext-catalogue",
  "http/onboarding",
  "launcher/lifecycle",
  "browser/storefront-design",
  "browser/erpnext-orders",
  "http/facebook",
  "http/orders",
  "browser/onboarding",
  "browser/erpnext-catalogue",
  "http/catalogue",
  "http/server",
  "http/storefront-design",
  "upgrade/release-1/stored-shop",
]

function rank({ path }) {
  const listed = LONGEST_FIRST.findIndex((name) => path.endsWith(`/${name}.spec.ts`))
  return listed >= 0 ? listed : LONGEST_FIRST.length + Number(path.includes("/__tests__/"))
}

/**
 * Keeps the workers busy to the end. Without times from an earlier run, Jest starts with the largest files, but the
 * longest specs here are short files that import their suites.
 */
export default class Sequencer extends sequencer.default {
  sort(specs) {
    return super.sort(specs).sort((one, other) => rank(one) - rank(other))
  }
}
