import { join } from "node:path"
import { newPage } from "../../support/browser"
import { buy } from "../../support/buy"
import { eventually } from "../../support/eventually"
import { editorOn } from "./editor"

export function firstSaleSuite(world) {
  it("imports a design, changes the hero, publishes, and sells something in the changed shop", async () => {
    const { shop, browser, page } = world
    const editor = editorOn(page)
    await page.getByRole("link", { name: "Storefront Design" }).click()
    await page.getByText("Your shop uses the starter design").waitFor()

    await editor.button("Import").click()
    await page
      .getByLabel("Choose a design file")
      .setInputFiles(join(__dirname, "../../fixtures/designs/guideline-example.jsonc"))
    await page.getByRole("dialog").getByRole("button", { name: "Import" }).click()
    await editor.row("Hero").click()
    await editor.field("Heading").fill("Größe & <b>Stil</b>")
    await editor.field("CSS classes").fill("bg-[#123456] md:py-24")

    const shopper = await newPage(browser)
    await shopper.goto(shop.storefrontUrl)
    expect(await shopper.getByRole("heading", { level: 1 }).textContent()).toBe("Welcome to our shop")

    await editor.publish()
    await eventually(async () => {
      await shopper.reload()
      expect(await shopper.getByRole("heading", { level: 1 }).textContent()).toBe("Größe & <b>Stil</b>")
    })
    const style = await shopper
      .locator(".md\\:py-24", { hasText: "Größe" })
      .first()
      .evaluate((element) => {
        const { backgroundColor, paddingTop } = getComputedStyle(element)
        return { backgroundColor, paddingTop }
      })
    expect(style).toEqual({ backgroundColor: "rgb(18, 52, 86)", paddingTop: "96px" })

    await shopper.getByRole("link", { name: "Stoneware Mug" }).first().click()
    const orderId = await buy(shopper, { options: ["Sage"] })
    const { order } = await shop.api.admin.order.retrieve(orderId)
    expect(order.items.map((item) => item.product_handle)).toEqual(["stoneware-mug"])
    await shopper.close()
  })
}
