import sequencer from "@jest/test-sequencer"

const LONGEST_FIRST = [
  "browser/storefront",
  "http/erpnext-orders",
  "http/erpnext-books",
  "http/onboarding",
  "http/payments",
  "launcher/lifecycle",
  "browser/storefront-design",
  "browser/demo",
  "http/erpnext-catalogue",
  "http/checkout",
  "http/facebook",
  "browser/erpnext-orders",
  "browser/onboarding",
  "http/orders",
  "upgrade/release-1/stored-shop",
]

function rank({ path }) {
  const listed = LONGEST_FIRST.findIndex((name) => path.endsWith(`/${name}.spec.ts`))
  return listed >= 0 ? listed : LONGEST_FIRST.length + Number(path.includes("/__tests__/"))
}

/**
 * Keeps both workers busy to the end. Without times from an earlier run, Jest starts with the largest files, but the
 * longest specs here are short files that import their suites.
 */
export default class Sequencer extends sequencer.default {
  sort(specs) {
    return super.sort(specs).sort((one, other) => rank(one) - rank(other))
  }
}
