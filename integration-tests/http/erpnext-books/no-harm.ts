import { arrived, checkOut } from "../erpnext-orders/buying"
import { type Shop, unique } from "../erpnext-orders/shop"
import { withoutWebhooks } from "../erpnext-orders/state"
import { merchantOf, picture, STORES } from "./merchant"

const DOCTYPES = ["Item Group", "Item", "Website Item", "Item Price", "File", "Customer", "Contact", "Price List"]
const OURS = /^(medusa_\w+|modified|modified_by)$/

export function noHarmSuite(shop: Shop) {
  const merchant = merchantOf(shop)

  /** Each document without the connector's ids, by doctype and name. */
  async function documents() {
    const all = {}
    for (const doctype of DOCTYPES) {
      const rows = await shop.desk.call("frappe.client.get_list", { doctype, fields: ["*"], limit_page_length: 0 })
      for (const row of rows)
        all[`${doctype} ${row.name}`] = Object.fromEntries(Object.entries(row).filter(([field]) => !OURS.test(field)))
    }
    return all
  }

  it("changes nothing but its ids in set-up, a full run, write-back and an order, on awkward data", async () => {
    const [before, codes] = await withoutWebhooks(shop, async () => {
      const inRoot = await merchant.list("ROOT", { item: { item_group: "All Item Groups" }, stock: { [STORES]: 3 } })
      const [lost, unthumbed, far] = [
        await merchant.list("IMPORTED", { website: null }),
        await merchant.list("IMPORTED", { website: null }),
        await merchant.list("IMPORTED", { website: null }),
      ]
      await merchant.importListings([
        { item_code: lost, website_image: await merchant.fileWithoutRecord() },
        {
          item_code: unthumbed,
          website_image: (await shop.desk.upload(`${unique("a")}.png`, await picture())).file_url,
        },
        { item_code: far, website_image: "https://pictures.example.com/far.png" },
      ])
      const advised = await merchant.listingOf(await merchant.list("ADVISED"))
      const advising = await merchant.list("ADVISING", {
        website: { recommended_items: [{ website_item: advised.name }] },
      })
      await shop.desk.update("Website Item", advised.name, { web_item_name: "Renamed since" })
      return [await documents(), { inRoot, lost, unthumbed, far, advising }] as const
    })

    await shop.admin("/erpnext/setup", {})
    await merchant.sync()
    await arrived(shop, await checkOut(shop, { [codes.inRoot]: 1 }))
    await shop.quiet()

    expect(await documents()).toMatchObject(before)
    expect(await merchant.listingOf(codes.inRoot)).toMatchObject({ medusa_id: expect.stringMatching(/^prod_/) })
    expect((await merchant.seen(codes.lost)).product.thumbnail).toMatch(/erpnext-\w+\.png$/)
    const skipped = Object.fromEntries(
      (await merchant.findings("unwritten_id")).map(({ title, detail }) => [title, detail]),
    )
    const reasonOf = async (code) => skipped[`Website Item ${(await merchant.listingOf(code)).name}`]
    expect(await Promise.all([codes.lost, codes.far, codes.unthumbed, codes.advising].map(reasonOf))).toEqual([
      "Saving it would erase its picture.",
      "Saving it would erase its picture.",
      "Saving it would make a thumbnail of its picture.",
      "Saving it would overwrite its recommended items.",
    ])
    expect(shop.erpnext.requests.filter(({ path }) => path.endsWith("bulk_update"))).toEqual([])
  })

  it("writes a skipped id after the next full run, once the document can be saved safely", async () => {
    const item_code = await merchant.list("IMPORTED", { website: null })
    await merchant.importListings([{ item_code, website_image: "https://pictures.example.com/far.png" }])
    await merchant.sync()
    const { name, medusa_id } = await merchant.listingOf(item_code)
    expect(medusa_id).toBeUndefined()

    await shop.desk.update("Website Item", name, { website_image: null })
    await merchant.sync()
    expect((await merchant.listingOf(item_code)).medusa_id).toBe((await merchant.seen(item_code)).product.id)
    expect(JSON.stringify(await merchant.findings("unwritten_id"))).not.toContain(name)
  })

  it("links a Customer without saving it where ERPNext would enrol it, and follows its rename", async () => {
    const { name } = await shop.desk.insert("Customer", { customer_name: unique("Old Account") })
    const program = await shop.desk.insert("Loyalty Program", {
      ...{ loyalty_program_name: unique("Points"), auto_opt_in: 1, from_date: shop.erpnext.site.today(-1) },
      collection_rules: [{ tier_name: "All", collection_factor: 10 }],
    })
    const email = `${unique("known")}@example.com`
    const { customer } = await shop.admin("/customers", { email })
    await shop.admin(`/customers/${customer.id}/erpnext`, { doctype: "Customer", name })
    expect((await shop.desk.get("Customer", name)).loyalty_program).toBeUndefined()

    await shop.desk.remove("Loyalty Program", program.name)
    const new_name = unique("New Name")
    await shop.desk.call("frappe.client.rename_doc", { doctype: "Customer", old_name: name, new_name })
    expect((await arrived(shop, await checkOut(shop, { MUG: 1 }, { email }))).customer).toBe(new_name)
  })

  it("does not let its own price list become the site's default", async () => {
    const settings = ["Selling Settings", "Selling Settings"] as const
    const old_name = "Medusa Orders"
    await shop.desk.call("frappe.client.rename_doc", { doctype: "Price List", old_name, new_name: unique("Earlier") })
    await shop.desk.update(...settings, { selling_price_list: "" })
    await arrived(shop, await checkOut(shop))
    const { selling_price_list } = await shop.desk.get(...settings)
    await shop.desk.update(...settings, { selling_price_list: "Standard Selling" })
    expect(selling_price_list).toBeFalsy()
  })
}
