import type { CatalogueShop } from "./shop"

export function filtersSuite(shop: CatalogueShop) {
  const { ids } = shop

  it("counts each filter's values, and a category's with all that shoppers see under it", async () => {
    expect(await shop.facets()).toEqual({
      availability: { in_stock: 7, sold_out: 1 },
      price: { "0-1": 1, "2-5": 1, "5-10": 1, "10-20": 1, "20-50": 2, "50-100": 1, "100-200": 1 },
      category: { [ids.Tableware]: 4, [ids.Cups]: 2 },
      brand: { "Hollow & Oak": 2, Nørdkapp: 1 },
      "filter.Care: oven": { "Yes up to 200 °C": 1 },
      "filter.Origin": { Portugal: 2, Japan: 1 },
      "filter.Size": { L: 2, S: 1 },
    })
  })

  it("takes any value of a group and every group, and counts a group without its own filter", async () => {
    const filters = { brand: ["Nørdkapp", "Hollow & Oak"], "filter.Origin": ["Portugal", "Atlantis"] }
    expect(await shop.titles({ filters })).toEqual(["Stoneware Mug"])
    expect(await shop.facets({ filters })).toMatchObject({
      brand: { "Hollow & Oak": 1, Nørdkapp: 0 },
      "filter.Origin": { Portugal: 1, Japan: 1, Atlantis: 0 },
      availability: { in_stock: 1, sold_out: 0 },
    })
    expect(await shop.titles({ filters: { availability: ["sold_out"] } })).toEqual(["Travel Mug"])
    expect(await shop.titles({ price_min: 9.99, price_max: 18 })).toEqual(["Crème Brûlée Dish", "Stoneware Mug"])
    expect(await shop.titles({ q: "mug", filters: { price: ["20-50"] } })).toEqual(["Travel Mug"])
  })

  it("sorts by what a guest in the region pays, and puts a product without a price last", async () => {
    const { Teapot, "Travel Mug": travel, "Stoneware Mug": mug } = shop.products
    const setPrices = ({ id, variantId }, prices) => shop.admin(`/products/${id}/variants/${variantId}`, { prices })
    const inFrance = { currency_code: "eur", amount: 1, rules: { region_id: ids.fr } }
    await setPrices(travel, [{ currency_code: "eur", amount: 999 }, inFrance])
    const { customer_group } = await shop.admin("/customer-groups", { name: "Trade" })
    const priceList = (variant_id, amount, rules) => {
      const prices = [{ variant_id, currency_code: "usd", amount }]
      return shop.admin("/price-lists", { title: "Sale", description: "-", status: "active", prices, rules })
    }
    await priceList(Teapot.variantId, 12, {})
    await priceList(mug.variantId, 1, { "customer.groups.id": [customer_group.id] })
    await shop.settle()

    const sorted = (region, sort) => shop.titles({ category_id: ids.Tableware, region_id: ids[region], sort })
    const dish = "Crème Brûlée Dish"
    expect(await sorted("us", "price_asc")).toEqual([dish, "Teapot", "Stoneware Mug", "Travel Mug"])
    expect(await sorted("us", "price_desc")).toEqual(["Stoneware Mug", "Teapot", dish, "Travel Mug"])
    expect(await sorted("de", "price_asc")).toEqual(["Teapot", "Stoneware Mug", dish, "Travel Mug"])
    expect(await sorted("fr", "price_asc")).toEqual(["Travel Mug", "Teapot", "Stoneware Mug", dish])
    expect(await sorted("us", "title")).toEqual([dish, "Stoneware Mug", "Teapot", "Travel Mug"])
  })

  it("lists a category with 300 under it", async () => {
    await shop.sql(
      `insert into product_category (id, name, handle, mpath, is_active, parent_category_id)
        select 'pcat_' || n, 'Part ' || n, 'part-' || n, '', true, case when n = 1 then ? else 'pcat_' || n / 2 end
        from generate_series(1, 300) n`,
      [ids.Cups],
    )
    await shop.addProduct("Deep Down", 1, 1, {}, { categories: [{ id: "pcat_300" }] })
    await shop.shows({ category_id: ids.Cups }, ["Deep Down", "Travel Mug", "Stoneware Mug"])
  })
}
