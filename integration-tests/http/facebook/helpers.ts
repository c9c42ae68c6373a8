import Medusa from "@medusajs/js-sdk"
import { buildHeaders, createFacebookAuthHelpers, FACEBOOK_FAILURES, normalizeBaseUrl } from "../../../src/helpers"
import { queryOf, STOREFRONT, type Shop } from "./shop"

/** Makes the helpers see a browser tab of their own. */
function openTab() {
  const items = new Map()
  const sessionStorage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
  const tab = { sessionStorage, location: { href: STOREFRONT } }
  Object.assign(globalThis, { window: tab })
  return tab
}

export function helpersSuite(shop: Shop) {
  const helpers = () =>
    createFacebookAuthHelpers({ baseUrl: `${shop.api.defaults.baseURL}/`, publishableApiKey: shop.key })
  const comeBack = async (location: string, person?) => shop.arrive(queryOf(await shop.consent(location, person)))
  afterEach(() => Reflect.deleteProperty(globalThis, "window"))

  it("takes the token of the redirect mode once, and only in the tab that began", async () => {
    const tab = openTab()
    const { location } = await helpers().initiateFacebookLogin({ returnTo: "/cart" })
    tab.location.href = `${await comeBack(location, shop.person())}#_=_`

    openTab().location.href = tab.location.href
    await expect(helpers().handleFacebookCallback()).rejects.toMatchObject({ reason: "other_browser" })

    Object.assign(globalThis, { window: tab })
    const { token, return_to } = await helpers().handleFacebookCallback()
    expect([(await shop.me(token)).status, return_to]).toEqual([200, "/cart"])
    await expect(helpers().handleFacebookCallback()).rejects.toMatchObject({ reason: "other_browser" })
  })

  it("exchanges a code on a server, through Medusa's SDK, against the state that it kept", async () => {
    const client = new Medusa({ baseUrl: shop.api.defaults.baseURL, publishableKey: shop.key })
    const { initiateFacebookLogin, handleFacebookCallback } = createFacebookAuthHelpers({ client })
    const { location, state } = await initiateFacebookLogin({ callbackUrl: `${STOREFRONT}/own-callback` })
    const url = await shop.consent(location, shop.person())

    for (const expectedState of ["another", null]) {
      await expect(handleFacebookCallback({ url, expectedState })).rejects.toMatchObject({ reason: "other_browser" })
    }
    expect((await shop.me((await handleFacebookCallback({ url, expectedState: state })).token)).status).toBe(200)
    await expect(handleFacebookCallback(queryOf(url))).rejects.toThrow(FACEBOOK_FAILURES.expired)
  })

  it("throws a readable error, and never the text of a link", async () => {
    const { initiateFacebookLogin, handleFacebookCallback } = helpers()
    const url = await comeBack((await initiateFacebookLogin()).location)

    await expect(handleFacebookCallback({ url })).rejects.toThrow(FACEBOOK_FAILURES.denied)
    await expect(handleFacebookCallback({ url: "/?error=Call+us" })).rejects.toThrow(FACEBOOK_FAILURES.refused)
    await expect(handleFacebookCallback({ code: "a", state: "b" })).rejects.toMatchObject({ reason: "expired" })
    await expect(initiateFacebookLogin({ publishableApiKey: "pk_wrong" })).rejects.toThrow("valid publishable key")
    const fetchImpl = () => Promise.reject(new TypeError("fetch failed"))
    await expect(initiateFacebookLogin({ fetchImpl })).rejects.toThrow("could not be reached")
  })

  it("builds headers and base addresses", () => {
    expect(normalizeBaseUrl(" https://example.com/api// ")).toBe("https://example.com/api")
    expect(buildHeaders({ publishableKey: "pk_1", headers: { Accept: "*/*" } })).toEqual({
      accept: "*/*",
      "content-type": "application/json",
      "x-publishable-api-key": "pk_1",
    })
  })
}
