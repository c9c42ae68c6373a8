import type { Upgraded } from "../open-release"
import { lookUp, soon } from "./look-up"
import stored from "./shop.json"

const TIMERS = ["setImmediate", "setInterval", "setTimeout", "clearImmediate", "clearInterval", "clearTimeout"] as const

export function carryingOnSuite(shop: Upgraded) {
  const { listing, product, quote, quotations } = lookUp(shop)

  it("keeps the shop's tax as it was until the merchant turns the items' rates on", async () => {
    expect((await shop.admin("/erpnext/settings")).settings.item_taxes).toBe(false)
  })

  it("makes no new kind of document, and changes no price, until the merchant turns that on", async () => {
    const { settings } = await shop.admin("/erpnext/settings")
    const on = Object.keys(settings).filter((key) => settings[key] === true)
    expect([settings.invoice_on, on]).toEqual(["never", ["discountable", "write_back"]])
  })

  it("lets the customer accept the old offer", async () => {
    const { id, revision } = await quote("ready")
    const { order_id } = (await shop.customer(`/customers/me/quotes/${id}/accept`, { revision })).quote
    const [{ grand_total, party_name }] = quotations("ready")
    await soon(() =>
      expect(shop.site.find("Sales Order", { medusa_order_id: order_id })).toMatchObject([
        { docstatus: 1, grand_total, customer: party_name },
      ]),
    )
  })

  it("hears the webhooks that the release installed, and keeps the item's product", async () => {
    const { medusa_id } = listing("MUG")
    shop.site.webhooks.lost = false
    shop.site.update("Website Item", listing("MUG").name, { web_item_name: "Large mug" })
    await soon(async () => expect(await product("MUG")).toMatchObject({ id: medusa_id, title: "Large mug" }))
  })

  it("publishes the scheduled design when its time comes, and not before", async () => {
    const liveTitle = async () => (await shop.store("/storefront-design")).design.pages.Home[0].Hero.config.title
    await shop.runJob("publish-scheduled-designs")
    expect(await liveTitle()).toBe("Second version")

    const { schedule } = (await shop.admin(`/storefront-designs/${stored.designs.live}`)).storefront_design
    const doNotFake = [...TIMERS, "hrtime", "nextTick", "performance", "queueMicrotask"] as const
    jest.useFakeTimers({ now: new Date(schedule.publish_at), doNotFake: [...doNotFake] })
    await shop.runJob("publish-scheduled-designs").finally(() => jest.useRealTimers())
    expect(await liveTitle()).toBe("Scheduled version")
  })
}
