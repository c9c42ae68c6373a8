import { keyOf } from "../../../src/erpnext/catalogue/write-back/queue-writes"
import { TASKS } from "../../../src/erpnext/tasks"
import { enqueue } from "../../../src/queue/queue"
import { arrived, checkOut, problemOf } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf } from "./merchant"

const ROOT = "All Item Groups"

export function repairsSuite(shop: Shop) {
  const merchant = merchantOf(shop)
  /** As the first release wrote its ids. */
  const writeIdAsBefore = (doctype: string, docname: string) =>
    shop.desk.call("frappe.client.bulk_update", { docs: JSON.stringify([{ doctype, docname, medusa_id: "old_id" }]) })
  const parentOfRoot = async () => (await shop.desk.get("Item Group", ROOT)).parent_item_group || null

  it("keeps syncing in a damaged tree, holds orders back, and repairs the tree for good when asked", async () => {
    const code = await withoutWebhooks(shop, () => merchant.list("ROOT", { item: { item_group: ROOT } }))
    await writeIdAsBefore("Item Group", ROOT)
    expect(await parentOfRoot()).toBe(ROOT)
    const data = { doctype: "Item Group", docname: ROOT, values: { medusa_id: "pcol_old" } }
    await enqueue(shop.container, TASKS.WRITE, [{ key: keyOf(data), data }])

    await merchant.sync()
    expect((await merchant.seen(code)).calculated_price.calculated_amount).toBe(10)
    const [first] = (await shop.admin("/erpnext/findings")).findings
    expect(first).toMatchObject({
      kind: "damaged_tree",
      entries: [{ title: ROOT }],
      repair: { label: "Repair the tree" },
    })
    const start = shop.erpnext.requests.length
    const order = await checkOut(shop)
    expect((await problemOf(shop, order)).advice).toContain("Repair the tree")
    expect(shop.erpnext.requests.slice(start).filter(({ writes }) => writes)).toEqual([])

    expect(await shop.admin("/erpnext/findings/damaged_tree/repair", {})).toMatchObject({ repaired: 1 })
    await arrived(shop, order)
    await merchant.sync()
    expect([await parentOfRoot(), await merchant.findings("damaged_tree")]).toEqual([null, []])
  })

  it("lists the pictures that an id erased, and no others, and puts them back", async () => {
    const pictures = { erased: await merchant.fileWithoutRecord(), missing: "/files/never-uploaded.png" }
    const all = { ...pictures, byStaff: "/files/erased-by-staff.png" }
    const codes: Record<string, string> = {}
    await withoutWebhooks(shop, async () => {
      for (const key of Object.keys(all)) codes[key] = await merchant.list(key, { website: null })
      await merchant.importListings(Object.keys(all).map((key) => ({ item_code: codes[key], website_image: all[key] })))
      for (const key of Object.keys(pictures))
        await writeIdAsBefore("Website Item", (await merchant.listingOf(codes[key])).name)
      await shop.desk.update("Website Item", (await merchant.listingOf(codes.byStaff)).name, { ranking: 1 })
    })
    expect((await merchant.listingOf(codes.erased)).website_image).toBeUndefined()

    await merchant.sync()
    expect(await merchant.findings("erased_picture")).toMatchObject([
      { title: expect.stringContaining(codes.erased), detail: pictures.erased },
      { title: expect.stringContaining(codes.missing), detail: pictures.missing },
    ])
    expect(await shop.admin("/erpnext/findings/erased_picture/repair", {})).toEqual({
      repaired: 1,
      failed: 1,
      next: null,
    })
    expect(await merchant.findings("erased_picture")).toMatchObject([
      { detail: expect.stringContaining("no longer on the site. Attach a public picture") },
    ])

    const bytesAt = async (url: string) => Buffer.from(await (await fetch(url)).arrayBuffer())
    const { name } = await merchant.listingOf(codes.erased)
    const { website_image } = await shop.desk.update("Website Item", name, { ranking: 2 })
    expect(await bytesAt(shop.erpnext.url + website_image)).toEqual(await bytesAt(shop.erpnext.url + pictures.erased))
    expect((await merchant.seen(codes.erased)).product.thumbnail).toMatch(/erpnext-\w+\.png$/)
  })
}
