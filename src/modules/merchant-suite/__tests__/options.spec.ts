import { globSync } from "node:fs"
import { relative } from "node:path"
import { FEATURES } from "../features"
import { resolveOptions } from "../options"
import { filesOf } from "../switch-off"

it("needs no option, and takes a blank ERPNext address for none", () => {
  expect(resolveOptions().features).toEqual({
    onboarding: true,
    storefrontDesign: true,
    catalogue: true,
    searchIndex: false,
    accounts: true,
    facebook: true,
    erpnext: true,
    checkout: true,
    checkoutRules: false,
    orderMail: false,
    rateLimits: false,
  })
  expect(resolveOptions({ storefrontUrl: "https://shop.example.com/", erpnext: { url: "" } })).toMatchObject({
    storefrontUrl: "https://shop.example.com",
    erpnext: { url: undefined, nightlySchedule: "0 1 * * *" },
  })
})

it.each([
  [{ facebook: false }, { accounts: false, facebook: false }],
  [
    { facebook: false, accounts: true },
    { accounts: true, facebook: false },
  ],
  [{ accounts: false }, { accounts: false, facebook: false }],
])("takes %j for %j", (features, resolved) => {
  expect(resolveOptions({ features }).features).toMatchObject(resolved)
})

it.each([
  [{ features: { facebook: true, accounts: false } }, '"features.facebook" needs "features.accounts"'],
  [{ features: { orderMail: true, accounts: false } }, '"features.orderMail" needs "features.accounts"'],
  [{ features: { checkoutRules: true, checkout: false } }, '"features.checkoutRules" needs "features.checkout"'],
  [{ features: { searchIndex: true, catalogue: false } }, '"features.searchIndex" needs "features.catalogue"'],
  [{ trustedProxies: ["proxy.example.com"] }, '"trustedProxies.0" must be addresses or ranges'],
  [{ features: { erpNext: false } }, '"features.erpNext" is unknown'],
  [{ features: { facebook: "false" } }, '"features.facebook" must be true or false'],
  [{ erpnext: false }, '"erpnext" must be an object'],
  [{ erpnext: { pollSchedule: "hourly" } }, '"erpnext.pollSchedule" must be a cron expression'],
  [{ backendUrl: "localhost:9000" }, '"backendUrl" must be an address'],
])("names what is wrong in %j", (options, message) => {
  expect(() => resolveOptions(options)).toThrow(message)
})

it("switches each route, subscriber and job off with exactly one feature", () => {
  const all = globSync(["src/api/**/route.ts", "src/{subscribers,jobs}/*.ts"])
  const assigned = [...FEATURES, "standalone"].flatMap(filesOf).map((file) => relative(".", file))

  expect([...assigned, "src/api/admin/merchant-suite/features/route.ts"].sort()).toEqual(all.sort())
})
