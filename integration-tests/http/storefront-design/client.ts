import { announceLiveDesign } from "../../../src/workflows/storefront-design/announce-live-design"
import { signInAdmin } from "../../support/admin"
import { createPublishableKey } from "../../support/publishable-key"

export const BASE = "/admin/storefront-designs"

export const titled = (title, config = {}) => ({
  layout: [{ PropsChildren: {} }],
  pages: { Home: [{ Hero: { config: { title, ...config } } }] },
})

/** Calls the design routes as a signed-in admin. No status throws. */
export function designClient(api, getContainer) {
  const request = (method, url, data?, headers = client.admin.headers) =>
    api.request({ method, url, data, headers, validateStatus: null })
  const client = {
    admin: undefined,
    store: undefined,
    api,
    getContainer,
    request,
    async reset() {
      client.admin = await signInAdmin(api, getContainer())
      client.store = await createPublishableKey(getContainer())
      // The database has been emptied behind the server's back.
      await announceLiveDesign(getContainer())
    },
    get: (path) => request("GET", BASE + path),
    post: (path, body) => request("POST", BASE + path, body),
    delete: (path) => request("DELETE", BASE + path),
    import: (bytes, query = "") =>
      request("POST", `${BASE}/import${query}`, bytes, {
        ...client.admin.headers,
        "content-type": "application/octet-stream",
      }),
    create: async (document, name = "A design") => (await client.post("", { name, document })).data.storefront_design,
    save: async ({ id, revision }, document) =>
      (await client.post(`/${id}`, { revision, document })).data.storefront_design,
    publish: ({ id, revision }) => client.post(`/${id}/publish`, { revision }),
    versions: async ({ id }) => (await client.get(`/${id}/versions`)).data.versions,
    live: (headers = {}) =>
      request("GET", "/store/storefront-design", undefined, { ...client.store.headers, ...headers }),
    liveTitle: async () => (await client.live()).data.design.pages.Home[0].Hero.config?.title,
  }
  return client
}
