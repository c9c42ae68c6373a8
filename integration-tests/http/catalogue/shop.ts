import { signInAdmin } from "../../support/admin"
import { catalogueSettled } from "../../support/catalogue"
import { eventually } from "../../support/eventually"
import { createPublishableKey } from "../../support/publishable-key"

export type CatalogueShop = ReturnType<typeof catalogueShop>

const specifications = (rows) => Object.entries(rows).map(([label, description]) => ({ label, description }))

/** Title, price in dollars, stock, and what else it has. In euros the order of the prices is the opposite. */
const PRODUCTS = [
  ["Stoneware Mug", 18, 5, { in: "Cups", brand: "Hollow & Oak", sizes: ["S", "L"], specs: { Origin: "Portugal" } }],
  ["Travel Mug", 24.5, 0, { in: "Cups", brand: "Nørdkapp", sizes: ["L"], specs: { Origin: "Japan" } }],
  ["Teapot", 45, 3, { in: "Tableware", brand: "Hollow & Oak", sku: "TP-100", barcode: "4006381333931" }],
  ["TP 100 Spare Lid for TP 100", 4, 9, { description: "Fits the TP-100 and nothing but the TP-100." }],
  ["Crème Brûlée Dish", 9.99, 2, { in: "Tableware", specs: { Origin: "Portugal", "Care: oven": "Yes\tup to 200 °C" } }],
  ["青花瓷茶壶套装", 120, 1, {}],
  ["Große Teekanne", 60, 1, { in: "Hidden" }],
  ["Чайная Ложка", 0, 1, {}],
] as const

export function catalogueShop(api, getContainer) {
  const ids = {} as Record<string, string>
  const products = {}
  let [adminCaller, key] = [] as { headers: object }[]

  const admin = async (path: string, body?: object, method = body ? "post" : "get") =>
    (await api.request({ url: `/admin${path}`, method, data: body, ...adminCaller })).data
  const store = async (path: string, params = {}, caller = key) =>
    (await api.get(`/store${path}`, { headers: caller.headers, params })).data

  async function addProduct(title: string, usd: number, stock: number, has = {}, fields = {}) {
    const sizes = has.sizes ?? ["Default option value"]
    const option = has.sizes ? "Size" : "Default option"
    const { product } = await admin("/products?fields=*variants,*variants.inventory_items,*options.values", {
      title,
      handle: `item-${Object.keys(products).length}`,
      description: has.description,
      status: "published",
      sales_channels: [{ id: ids.channel }],
      categories: has.in ? [{ id: ids[has.in] }] : [],
      metadata: { brand_name: has.brand, specifications: specifications(has.specs ?? {}) },
      options: [{ title: option, values: sizes }],
      variants: sizes.map((size, index) => ({
        title: size,
        sku: has.sku,
        barcode: has.barcode,
        options: { [option]: size },
        prices: [
          { currency_code: "usd", amount: usd + 100 * index },
          { currency_code: "eur", amount: 500 - usd + 100 * index },
        ],
      })),
      ...fields,
    })
    const [variant] = product.variants
    const itemId = variant.inventory_items[0].inventory_item_id
    await admin(`/inventory-items/${itemId}/location-levels`, { location_id: ids.location, stocked_quantity: stock })
    return (products[title] = { ...product, variantId: variant.id, itemId })
  }

  async function open() {
    await settle()
    adminCaller = { headers: (await signInAdmin(api, getContainer())).headers }
    key = await createPublishableKey(getContainer())
    ids.channel = (await admin("/sales-channels")).sales_channels[0].id
    ids.location = (await admin("/stock-locations", { name: "Shelf" })).stock_location.id
    await admin(`/stock-locations/${ids.location}/sales-channels`, { add: [ids.channel] })
    for (const [country, currency_code] of Object.entries({ us: "usd", de: "eur", fr: "eur" }))
      ids[country] = (await admin("/regions", { name: country, currency_code, countries: [country] })).region.id
    for (const [name, parent] of [["Tableware"], ["Cups", "Tableware"], ["Hidden", "Tableware"]]) {
      const category = { name, is_active: name !== "Hidden", parent_category_id: ids[parent] }
      ids[name] = (await admin("/product-categories", category)).product_category.id
    }
    for (const [title, usd, stock, has] of PRODUCTS) await addProduct(title, usd, stock, has)
    await settle()
  }

  const settle = () => catalogueSettled(getContainer())
  const list = ({ filters, ...query }: Record<string, unknown> = {}, caller = key) =>
    store("/catalogue/products", { region_id: ids.us, filters: filters && JSON.stringify(filters), ...query }, caller)
  const titleOf = ({ id }) => Object.keys(products).find((title) => products[title].id === id)
  const titles = async (query = {}, caller = key) => (await list(query, caller)).products.map(titleOf)

  return {
    ...{ ids, products, admin, store, open, addProduct, settle, list, titles, getContainer },
    /** Waits for the listing, as events take a moment. */
    shows: (query: object, expected: string[]) =>
      eventually(async () => expect(await titles(query)).toEqual(expected), 20),
    async facets(query = {}) {
      const { facets } = await list({ with_facets: true, ...query })
      const counts = ({ values }) => Object.fromEntries(values.map(({ value, count }) => [value, count]))
      return Object.fromEntries(facets.map((facet) => [facet.group, counts(facet)]))
    },
    /** The cache tags that storefronts are told of because of a change. */
    async tagsOf(change: () => Promise<unknown>) {
      await settle()
      const { cursor } = await store("/catalogue/changes")
      await change()
      await settle()
      return (await store("/catalogue/changes", { after: cursor })).tags
    },
    sql: (text: string, values = []) => getContainer().resolve("__pg_connection__").raw(text, values),
  }
}
