import { join } from "node:path"
import { ROOT } from "../../scripts/lib/paths"
import { editorOn, hero, withHome } from "../browser/storefront-design/editor"
import { listItem } from "../simulators/erpnext/listing"
import { newPage, signInToDashboard } from "../support/browser"
import { client, euroRegion, readyCart, syncCatalogue, variantOf } from "../support/clients"
import { until } from "../support/eventually"
import { TEST_ADMIN } from "../support/launcher"

export async function openDashboard({ browser, api }, path: string) {
  const page = await newPage(browser)
  await signInToDashboard(page, { backendUrl: api.url, admin: TEST_ADMIN }, path)
  return page
}

/** The four features, in a host that has just been migrated and started. */
export function featuresSuite(world, source: string) {
  it("leads from an empty store to an order", async () => {
    const { admin, url } = world.api
    const { product } = await admin("/onboarding/sample-product", {})
    const { order } = await admin("/onboarding/sample-order", {})

    expect((await admin("/onboarding/readiness")).ready).toBe(true)
    expect((await admin(`/orders/${order.id}`)).order.items[0].product_id).toBe(product.id)
    expect((await fetch(url + product.thumbnail)).headers.get("content-type")).toBe("image/jpeg")
  })

  it("publishes a design with its classes", async () => {
    const { admin, store } = world.api
    const document = withHome(hero("From a plugin", { className: "bg-[#123456]" }))
    const { id, revision } = (await admin("/storefront-designs", { name: "Mine", document })).storefront_design
    await admin(`/storefront-designs/${id}/publish`, { revision })

    expect(await store("/storefront-design")).toMatchObject({
      design: document,
      css: expect.stringContaining("#123456"),
    })
  })

  it("signs a customer in with Facebook, at a callback that carries no key", async () => {
    const { store, url, keyHeader } = world.api
    const { location } = await store("/auth/facebook", {})
    const body = new URLSearchParams({ person: world.facebook.people[0].id, share_email: "on" })
    const answer = await fetch(location, { method: "POST", body, redirect: "manual" })

    const { token } = await client(answer.headers.get("location"))("")

    const { customer } = await client(url, { ...keyHeader, authorization: `Bearer ${token}` })("/store/customers/me")
    expect(customer.email).toBe(world.facebook.people[0].email)
  })

  it("takes a product and its new price from ERPNext, and sends an order there, through the host's hooks", async () => {
    const { admin, store } = world.api
    const { site } = world.erpnext
    listItem(site, "MUG", { price: 10, stock: 5 })
    await admin("/erpnext/setup", {})
    expect((await syncCatalogue(admin)).counts.created).toBe(1)
    site.update("Item Price", site.find("Item Price")[0].name, { price_list_rate: 12 })
    const region = await euroRegion(store)
    await until(async () => (await variantOf(store, "MUG", region)).calculated_price.calculated_amount === 12)

    const { order } = await store(
      `/carts/${await readyCart(store, { sku: "MUG", email: "buyer@example.com" })}/complete`,
      {},
    )

    const sent = await until(() => site.find("Sales Order", { docstatus: 1 })[0])
    expect(sent).toMatchObject({ medusa_order_id: order.id, grand_total: order.total, delivery_date: site.today(7) })
    expect((await admin("/products?title=MUG")).products).toMatchObject([{ subtitle: "New" }])
  })

  it("shows its pages and widgets in the host's admin", async () => {
    const page = await openDashboard(world, "/app/products")
    const errors = []
    page.on("pageerror", (error) => errors.push(error.message))
    const shoot = (name) => page.screenshot({ path: join(ROOT, `test-results/package-${source}-${name}.png`) })
    await page.getByRole("link", { name: "MUG" }).first().click()
    await page.getByRole("button", { name: "Sync now" }).waitFor()

    for (const [link, heading] of [
      ["Setup guide", "Next steps"],
      ["ERPNext", "Catalogue"],
      ["Storefront Design", "Storefront Design"],
    ]) {
      await page.getByRole("link", { name: link, exact: true }).click()
      await page.getByRole("heading", { name: heading, exact: true }).waitFor()
      await shoot(link.replace(" ", "-"))
    }
    await page.getByRole("link", { name: "Mine" }).click()
    const editor = editorOn(page)
    await editor.row("Hero").click()
    await editor.field("Heading").fill("Edited in the host")
    await shoot("editor")
    await editor.tab("JSON")
    await editor.json.getByText("Edited in the host").waitFor()
    await editor.saved()

    await page.goto(`${world.api.url}/app/settings/facebook`)
    await page.getByText(`${world.api.url}/hooks/facebook/deauthorize`).waitFor()
    expect(errors).toEqual([])
    await page.close()
  })
}
