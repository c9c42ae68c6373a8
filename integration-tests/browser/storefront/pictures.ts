import sharp from "sharp"
import { newPage } from "../../support/browser"
import { createProduct, publish } from "./merchant"
import { startRelay } from "./second-storefront"
import { PHONE, type World } from "./world"

export function pictures(world: World) {
  async function upload(name: string, content: Buffer | string) {
    const files = [new File([content as BlobPart], name)]
    return (await world.shop.api.admin.upload.create({ files })).files[0].url
  }
  /** Stored on its side, as a phone held upright does. */
  const phonePhoto = () =>
    sharp({ create: { width: 4000, height: 3000, channels: 3, background: "#a52" } })
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer()

  it("sends a phone a small, upright, modern copy of a photo, announced in the head", async () => {
    const url = await upload("größe 100% (1).JPG", await phonePhoto())
    const product = await createProduct(world, { title: "Photographed", usd: 1, images: [{ url }] })
    const phone = await newPage(world.browser, { viewport: PHONE, deviceScaleFactor: 2 })
    const arriving = phone.waitForResponse(/_next\/image/)
    await phone.goto(product.url)
    const response = await arriving
    expect(response.headers()["content-type"]).toBe("image/avif")
    expect(await sharp(await response.body()).metadata()).toMatchObject({ width: 828, height: 1104 })
    const preloaded = await phone.locator("head link[rel=preload][as=image]").getAttribute("imagesrcset")
    expect(preloaded).toBe(await phone.locator("main img").first().getAttribute("srcset"))
    await phone.context().close()
  })

  it("resizes nothing from outside the shop's file store, and serves no SVG from the shop's address", async () => {
    const elsewhere = await startRelay(world)
    const outside = `${elsewhere.url}/sample-pictures/shop/vase-clay.jpg`
    const svg = await upload("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>')
    const resized = (source: string) => `/_next/image?${new URLSearchParams({ url: source, w: "640", q: "75" })}`
    const refused = [
      ...[outside, "/us/store", "/media/static/..%2f..%2fhealth%3f.jpg"].map(resized),
      `/media${new URL(svg).pathname}`,
      "/media/admin/orders.jpg",
    ]
    const statuses = await Promise.all(refused.map(async (path) => (await fetch(world.url(path))).status))
    expect(statuses.filter((status) => status !== 400 && status !== 404)).toEqual([])
    expect(elsewhere.seen).toEqual([])

    const product = await createProduct(world, { title: "Linked", usd: 1, images: [{ url: outside }, { url: svg }] })
    await world.page.goto(product.url)
    const sources = await world.page
      .getByRole("list", { name: "Pictures" })
      .locator("img")
      .evaluateAll((all) => all.map((img) => img.src))
    expect(sources).toEqual([outside, svg])
    elsewhere.stop()
  })

  it("takes the browser's icon and the social picture from the design", async () => {
    const url = await upload("brand.jpg", await phonePhoto())
    await publish(world, { theme: { branding: { favicon: url, socialImage: url } } })
    await world.page.goto(world.url("/us/store"))
    const widthOf = async (address: string) =>
      (await sharp(await (await fetch(new URL(address, world.url("/")))).arrayBuffer()).metadata()).width
    expect(await widthOf(await world.page.locator("link[rel=icon]").getAttribute("href"))).toBe(192)
    expect(await widthOf(await world.page.locator("meta[property='og:image']").getAttribute("content"))).toBe(1200)
  })
}
