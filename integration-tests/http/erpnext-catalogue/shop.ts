import { erpnextOf } from "../../../src/erpnext/resolve"
import { type Listing, listItem } from "../../simulators/erpnext/listing"
import type { ErpnextSimulator } from "../../simulators/erpnext/server"
import { until } from "../../support/eventually"
import { tasksUnderWay } from "../../support/tasks"

export type Shop = ReturnType<typeof createShop>

const PRODUCT_FIELDS = ["*", "images.*", "collection.*", "categories.*", "options.*", "options.values.*"]
const VARIANT_FIELDS = ["*", "options.*", "prices.*", "inventory.*", "inventory.location_levels.*"]

/** Jest's worker dies of an axios error, which is circular, so a refusal becomes "<status> <message>". */
export async function answerOf(request) {
  const { status, data } = await request.catch((error) => error.response)
  if (status >= 400) throw new Error(`${status} ${data.message}`)
  return data
}

export function createShop(api, getContainer, world: { erp: ErpnextSimulator; admin: object }) {
  const erpnext = () => erpnextOf(getContainer())
  const get = (path) => answerOf(api.get(`/admin${path}`, world.admin))
  const post = (path, body = {}) => answerOf(api.post(`/admin${path}`, body, world.admin))
  const graph = async (entity, fields, filters = {}) =>
    (await getContainer().resolve("query").graph({ entity, fields, filters })).data

  async function store(path) {
    const headers = { "x-publishable-api-key": (await api.get("/storefront-key")).data.publishable_key }
    return answerOf(api.get(`/store${path}`, { headers }))
  }

  async function finished({ id }) {
    await until(async () => ["succeeded", "failed"].includes((await erpnext().retrieveErpnextRun(id)).status))
    return (await get(`/erpnext/runs/${id}`)).run
  }

  async function isIdle() {
    await world.erp.site.webhooks.delivered()
    const delivered = world.erp.site.webhooks.deliveries.length
    const waiting = await tasksUnderWay(getContainer())
    await world.erp.site.webhooks.delivered()
    return !waiting.length && delivered === world.erp.site.webhooks.deliveries.length
  }

  /** Until every webhook, run and write that is under way has had its effect. */
  const settle = () => until(isIdle)

  async function variant(sku) {
    const [found] = await graph("variant", VARIANT_FIELDS, { sku })
    return found
  }

  return {
    api,
    get,
    post,
    graph,
    store,
    erpnext,
    finished,
    settle,
    variant,
    container: getContainer,
    job: (name) => getContainer().resolve("workflows").run(`job-erpnext-${name}`),
    get erp() {
      return world.erp
    },
    get site() {
      return world.erp.site
    },
    list: (code: string, listing: Listing = { price: 10, stock: 5 }) => listItem(world.erp.site, code, listing),
    remove: (path) => answerOf(api.delete(`/admin${path}`, world.admin)),
    failures: async () => (await get("/erpnext/failures")).failures,
    sync: async (kind = "full", options = {}) => finished((await post("/erpnext/runs", { kind, ...options })).run),
    /** The status and the message of a request that must fail. */
    refusal: (request) =>
      request.then(
        () => "accepted",
        (error) => error.message,
      ),

    async setUp({ webhooks = true } = {}) {
      // The runner chooses its port after the settings have been read.
      Object.assign(await erpnext().getConnection(), { webhookOrigin: api.defaults.baseURL })
      world.erp.site.webhooks.lost = !webhooks
      return post("/erpnext/setup")
    },

    async product(sku) {
      const found = await variant(sku)
      const fields = [...PRODUCT_FIELDS, "variants.*", "sales_channels.id", "shipping_profile.id"]
      return found && (await graph("product", fields, { id: found.product_id }))[0]
    },

    /** What a shopper in Germany is asked to pay, and how many there are. */
    async offer(sku) {
      const [region] = await graph("region", ["id"], { currency_code: "eur" })
      const fields = "*variants.calculated_price,+variants.inventory_quantity"
      const { products } = await store(
        `/products?id=${(await variant(sku)).product_id}&region_id=${region.id}&fields=${fields}`,
      )
      const found = products[0]?.variants.find((one) => one.sku === sku)
      return { price: found?.calculated_price?.calculated_amount ?? null, quantity: found?.inventory_quantity }
    },
  }
}
