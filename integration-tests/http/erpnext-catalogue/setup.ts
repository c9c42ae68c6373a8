import { WorkflowManager } from "@medusajs/framework/orchestration"
import { answerOf, type Shop } from "./shop"

export function setupSuite(shop: Shop) {
  it("installs the fields and webhooks once, and fills the obvious settings", async () => {
    const { setup, settings } = await shop.setUp()
    const installed = [shop.site.find("Custom Field").length, shop.site.find("Webhook").length]
    const again = (await shop.setUp()).setup

    const statuses = (report) => [...new Set([...report.custom_fields, ...report.webhooks].map(({ status }) => status))]
    expect([statuses(setup), statuses(again), setup.missing_permissions]).toEqual([["created"], ["present"], []])
    expect([shop.site.find("Custom Field").length, shop.site.find("Webhook").length]).toEqual(installed)
    expect(settings).toMatchObject({
      price_list: "Standard Selling",
      warehouses: ["Stores - ET"],
      discountable: false,
      sales_channel_id: expect.stringMatching(/^sc_/),
      stock_location_id: expect.stringMatching(/^sloc_/),
      shipping_profile_id: expect.stringMatching(/^sp_/),
    })
    const answers = JSON.stringify([setup, await shop.get("/erpnext/status"), await shop.get("/erpnext/settings")])
    const { ERPNEXT_URL, ...secrets } = shop.erp.env
    for (const secret of Object.values(secrets)) expect(answers).not.toContain(secret)
  })

  it("makes ERPNext show a new field that its cache missed, and writes ids back", async () => {
    const hide = () => (shop.site.meta("Website Item").uncached = "custom_skip_update_hook")
    const statusIn = ({ setup }) => setup.custom_fields.find(({ name }) => name.endsWith("skip_update_hook")).status
    const { name } = shop.list("MUG")
    shop.erp.faults.push({ when: ({ args }) => args.dt === "Item Group", before: hide })

    expect(statusIn(await shop.setUp())).toBe("created")
    await shop.sync()
    await shop.settle()
    expect(shop.site.table("Website Item").get(name).medusa_id).toBe((await shop.product("MUG")).id)

    hide()
    expect(statusIn(await shop.setUp())).toBe("present")
  })

  it("lists what a narrow user may not do, and syncs without the custom fields", async () => {
    for (const right of ["Custom Field:create", "Webhook:read", "Item Price:write", "Deleted Document:read"])
      shop.site.denied.add(right)
    shop.list("MUG")
    const { setup } = await shop.setUp()

    expect(setup.missing_permissions).toMatchObject([
      { doctype: "Deleted Document", needs: ["read"] },
      { doctype: "Item Price", needs: ["write"], role: "Sales Master Manager" },
    ])
    expect(setup.webhooks[0]).toMatchObject({ status: "failed", message: expect.stringContaining("System Manager") })
    expect((await shop.sync()).counts.created).toBe(1)
    expect((await shop.sync("changes")).status).toBe("succeeded")
  })

  it("saves one setting without resetting the others, and refuses a value that is no choice", async () => {
    await shop.post("/erpnext/settings", { discountable: true })
    await shop.post("/erpnext/settings", { warehouses: ["Finished Goods - ET"] })

    expect(
      await shop.refusal(shop.post("/erpnext/settings", { price_list: "Standard Buying", write_back: false })),
    ).toMatch(/^400 "Standard Buying" is not/)
    expect(await shop.refusal(shop.post("/erpnext/settings", { colour: "red" }))).toMatch(/^400/)
    expect(await shop.refusal(shop.post("/erpnext/runs", { kind: "some" }))).toMatch(/^400/)
    expect(await shop.get("/erpnext/settings")).toMatchObject({
      configured: true,
      settings: {
        discountable: true,
        warehouses: ["Finished Goods - ET"],
        price_list: "Standard Selling",
        write_back: true,
      },
    })
  })

  it("tests the connection, and says what to check when the key is refused", async () => {
    expect((await shop.post("/erpnext/test")).connection).toEqual({
      user: "connector@example.com",
      time_zone: "Europe/Berlin",
    })
    shop.erp.faults.push({ status: 401 })
    expect(await shop.refusal(shop.post("/erpnext/test"))).toMatch(/refused the API key. Check ERPNEXT_API_KEY/)
    expect(await shop.refusal(answerOf(shop.api.post("/admin/erpnext/test")))).toMatch(/^401/)
  })

  it("schedules the nightly run as configured", () => {
    const { schedule } = WorkflowManager.getWorkflow("job-erpnext-nightly")!.options
    expect(schedule).toMatchObject({ cron: "17 4 * * *" })
  })
}
