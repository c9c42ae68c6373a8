import { Modules } from "@medusajs/framework/utils"
import { createPublishableKey } from "../../support/publishable-key"

export const STOREFRONT = "http://localhost:8000"
export const CALLBACK_URL = "http://localhost:9000/store/auth/facebook/cb"
export const BINDING = "a-random-text-that-only-this-browser-holds"
export const PASSWORD = "a test password"

export const queryOf = (url: string) => Object.fromEntries(new URL(url).searchParams)
export const claimsOf = (token: string) => JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString())

/** Moves the clock of the server and the simulator, which share this process, until the test ends. */
export function moveClock(milliseconds: number) {
  jest
    .spyOn(Date, "now")
    .mockImplementation(() => Math.floor(performance.timeOrigin + performance.now()) + milliseconds)
}

/** A shopper's view of the backend and of Facebook. No request throws or follows a redirect. */
export function createShop(api, getContainer, servers) {
  let people = 0
  const shop = {
    api,
    servers,
    key: "",
    container: getContainer,

    async open() {
      shop.key = (await createPublishableKey(getContainer())).key.token
    },

    request(
      method: string,
      url: string,
      { token, data, headers }: { token?: string; data?: unknown; headers?: object } = {},
    ) {
      const own = { "x-publishable-api-key": shop.key, ...(token && { authorization: `Bearer ${token}` }) }
      return api.request({ method, url, data, headers: headers ?? own, maxRedirects: 0, validateStatus: null })
    },
    get: (url: string, token?: string) => shop.request("get", url, { token }),
    post: (url: string, data = {}, token?: string) => shop.request("post", url, { data, token }),
    me: (token: string) => shop.get("/store/customers/me", token),

    /** Emails are new in every test, because the cache outlives the database's reset. */
    person(details = {}) {
      const id = String(9_000_000_000_000_000n + BigInt(++people))
      const person = { id, first_name: "Test", last_name: "Shopper", email: `shopper${people}@example.com`, ...details }
      servers.facebook.people.push(person)
      return person
    },

    /** Answers Facebook's dialog, and gives the address that Facebook sends the browser to. */
    async consent(location: string, person?, { shareEmail = true } = {}) {
      const form = { ...(person ? { person: person.id } : { cancel: "1" }), ...(shareEmail && { share_email: "on" }) }
      const response = await fetch(location, { method: "POST", body: new URLSearchParams(form), redirect: "manual" })
      expect(response.status).toBe(302)
      return response.headers.get("location")!
    },

    async visitFacebook(person?, start = {}, choices = {}) {
      const { data } = await shop.post("/store/auth/facebook", start)
      return queryOf(await shop.consent(data.location, person, choices))
    },

    /** Arrives at the callback as a browser does, with no key, and gives the address that it is sent on to. */
    async arrive(query) {
      const url = `/store/auth/facebook/cb?${new URLSearchParams(query)}`
      const response = await shop.request("get", url, { headers: { accept: "text/html" } })
      expect(response.status).toBe(302)
      return response.headers.location as string
    },

    finish: (query) => shop.post("/store/auth/facebook/cb", query),
    signIn: async (person) => shop.finish(await shop.visitFacebook(person)),
    tokenOf: async (person) => (await shop.signIn(person)).data.token,
    logIn: (email: string, password = PASSWORD) => shop.post("/auth/customer/emailpass", { email, password }),

    async register(email: string) {
      const { data } = await shop.post("/auth/customer/emailpass/register", { email, password: PASSWORD })
      expect((await shop.post("/store/customers", { email }, data.token)).status).toBe(200)
      return (await shop.logIn(email)).data.token
    },

    async visitToConnect(token: string, person?) {
      const start = { binding: BINDING, relay_url: `${STOREFRONT}/auth/callback` }
      const { data } = await shop.post("/store/customers/me/facebook", start, token)
      return { ...queryOf(await shop.consent(data.location, person)), binding: BINDING }
    },
    connect: async (token: string, person?) =>
      shop.post("/store/customers/me/facebook/callback", await shop.visitToConnect(token, person), token),
    disconnect: (token: string) => shop.request("delete", "/store/customers/me/facebook", { token }),

    async methods(token: string) {
      const { data } = await shop.get("/store/customers/me/sign-in-methods", token)
      return data.sign_in_methods.map(({ provider }) => provider)
    },

    customers: (filters = {}) => getContainer().resolve(Modules.CUSTOMER).listCustomers(filters),
    logins: (filters = {}) => getContainer().resolve(Modules.AUTH).listProviderIdentities(filters),
    placeOrder: ({ id, email }) =>
      getContainer().resolve(Modules.ORDER).createOrders({ customer_id: id, email, currency_code: "usd" }),
  }
  return shop
}

export type Shop = ReturnType<typeof createShop>
