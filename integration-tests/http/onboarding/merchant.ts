import { signInAdmin } from "../../support/admin"

/** A signed-in admin. Paths are under /admin, and each call answers the response's body. */
export async function signInMerchant(api, container) {
  const { headers } = await signInAdmin(api, container)
  const get = async (path: string) => (await api.get(`/admin${path}`, { headers })).data
  const post = async (path: string, body = {}) => (await api.post(`/admin${path}`, body, { headers })).data
  const remove = async (path: string) => (await api.delete(`/admin${path}`, { headers })).data

  return {
    get,
    post,
    remove,
    status: async () => (await get("/onboarding")).status,
    product: async (handle: string) => (await get(`/products?handle=${handle}`)).products[0],

    /** Every problem that the readiness list shows, with the id of its check. */
    problems: async () => {
      const { checks } = await get("/onboarding/readiness")
      return checks.flatMap((check) =>
        check.is_waiting ? [] : check.problems.map((it) => ({ ...it, check: check.id })),
      )
    },

    /** By default a product as the dashboard's form leaves it when only the title is filled in. */
    createProduct: async (fields = {}, variant = {}) => {
      const options = [{ title: "Size", values: ["One"] }]
      const variants = [{ title: "One", options: { Size: "One" }, manage_inventory: false, prices: [], ...variant }]
      return (await post("/products", { title: "Own Product", options, variants, ...fields })).product
    },
  }
}
