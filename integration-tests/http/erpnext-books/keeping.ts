import { arrived, checkOut } from "../erpnext-orders/buying"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf, picture, STORES } from "./merchant"

export function keepingSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  const downloads = (path: string) =>
    shop.erpnext.requests.filter((one) => one.method === "GET" && one.path === path).length
  async function shownPicture(code: string) {
    const { thumbnail, images } = (await merchant.seen(code)).product
    expect(images.map(({ url }) => url)).toEqual([thumbnail])
    return (await shop.api.get(new URL(thumbnail).pathname, { responseType: "arraybuffer" })).data
  }

  it.each([
    ["", 0],
    [", also while an order reserves it", 1],
  ])(
    "keeps the merchant's prices and barcode when a variant is unpublished and published again%s",
    async (_, ordered) => {
      const [, code] = await merchant.listTemplate([{ stock: { [STORES]: 5 } }, {}])
      const { id, product } = await merchant.seen(code)
      const path = `/products/${product.id}/variants/${id}`
      const prices = [
        { currency_code: "eur", amount: 10 },
        { currency_code: "usd", amount: 12 },
      ]
      await shop.admin(path, { barcode: "4006381333931", prices })
      const sale = { title: "Sale", description: "Sale", status: "active" }
      await shop.admin("/price-lists", { ...sale, prices: [{ variant_id: id, currency_code: "usd", amount: 11 }] })
      if (ordered) await arrived(shop, await checkOut(shop, { [code]: 1 }))
      async function dollars() {
        await shop.quiet()
        const region = (await shop.store("/regions")).regions.find(({ currency_code }) => currency_code === "usd")
        const { variants } = (
          await shop.store(`/products/${product.id}?region_id=${region.id}&fields=*variants.calculated_price`)
        ).product
        const price = variants.find(({ sku }) => sku === code)?.calculated_price
        return price?.calculated_amount ? [price.original_amount, price.calculated_amount] : null
      }

      const { name } = await merchant.listingOf(code)
      await shop.desk.update("Website Item", name, { published: 0 })
      expect(await dollars()).toBeNull()
      await shop.desk.update("Website Item", name, { published: 1 })
      expect(await dollars()).toEqual([12, 11])
      expect(await merchant.seen(code)).toMatchObject({
        ...{ id, barcode: "4006381333931", inventory_quantity: 5 - ordered },
        ...{ calculated_price: { calculated_amount: 10 }, options: [{ value: "S0" }] },
      })
    },
  )

  it("copies a picture with ERPNext's full address once", async () => {
    const bytes = await picture()
    const { file_url } = await shop.desk.upload(`${unique("blue mug")}.png`, bytes)
    const code = await merchant.list("FULL", { item: { image: shop.erpnext.url + encodeURI(file_url) } })
    expect(await shownPicture(code)).toEqual(bytes)
    await shop.admin(`/erpnext/products/${(await merchant.seen(code)).product.id}/sync`, {})
    await merchant.sync()
    expect(downloads(encodeURI(file_url))).toBe(1)
  })

  it("copies a file again when it is replaced, for every product that shows it", async () => {
    const [fileName, replacement] = [`${unique("photo")}.png`, await picture()]
    const { file_url } = await shop.desk.upload(fileName, await picture())
    const codes = [
      await merchant.list("A", { item: { image: file_url } }),
      await merchant.list("B", { item: { image: file_url } }),
    ]
    await shop.quiet()
    await withoutWebhooks(shop, async () => {
      for (const { name } of await shop.desk.find("File", { file_url })) await shop.desk.remove("File", name)
      expect((await shop.desk.upload(fileName, replacement)).file_url).toBe(file_url)
      for (const code of codes) await shop.desk.update("Item", code, { image: file_url })
    })

    await shop.admin(`/erpnext/products/${(await merchant.seen(codes[0])).product.id}/sync`, {})
    await merchant.sync()
    expect([await shownPicture(codes[0]), await shownPicture(codes[1]), downloads(file_url)]).toEqual([
      replacement,
      replacement,
      2,
    ])
  })
}
