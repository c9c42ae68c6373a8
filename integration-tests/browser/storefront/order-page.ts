import { orderDesk } from "../../http/orders/shop"
import { connectTo } from "../../support/clients"
import { audit } from "./audit"
import { PHONE, type World } from "./world"

export function orderPage(world: World) {
  it("shows how to pay and where the parcel is, takes a return, and offers to find an order", async () => {
    const { page, url, shop } = world
    const desk = orderDesk(await connectTo(shop.backendUrl))
    const order = await desk.order([2], { email: "guest@example.com" })
    await desk.ship(order, [{ id: order.lines[0], quantity: 2 }])
    await page.setViewportSize(PHONE)
    await page.goto(url(`/order/${order.id}`))
    await page.getByRole("heading", { name: "How to pay" }).waitFor()
    expect(await page.getByRole("link", { name: "Track parcel" }).getAttribute("href")).toBe(
      "https://example.com/TRACK-1",
    )

    await page.getByRole("link", { name: "Ask for a return" }).click()
    const send = page.getByRole("button", { name: "Send the request" })
    await page.getByLabel("Quantity").fill("3")
    await send.click()
    await page.getByText("You can return at most 2 of “Stoneware Mug”.").waitFor()
    expect(await audit(page)).toEqual([])
    await page.getByLabel("Quantity").fill("1")
    await send.click()
    await page.getByRole("heading", { name: "Return requested" }).waitFor()
    expect(await audit(page)).toEqual([])

    await page.goto(url("/us/order/find"))
    await page.getByLabel("Order number").fill(`#${order.display_id}`)
    await page.getByLabel("Email").fill("guest@example.com")
    await page.getByRole("button", { name: "Send the link" }).click()
    await page.getByText(`If order #${order.display_id} was placed with guest@example.com`).waitFor()
    expect(await audit(page)).toEqual([])
  })
}
