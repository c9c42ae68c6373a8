import { randomBytes } from "node:crypto"
import { Modules } from "@medusajs/framework/utils"
import { seedSampleShopWorkflow } from "../../../src/workflows/sample-shop/seed-sample-shop"
import { signInAdmin } from "../../support/admin"
import { eventually } from "../../support/eventually"
import type { Erpnext } from "../../support/real-erpnext"
import { tasksUnderWay } from "../../support/tasks"

export type Shop = { erpnext: Erpnext } & Awaited<ReturnType<typeof connect>>

/** The site keeps its documents from test to test, so each test has people of its own. */
export const unique = (word: string) => `${word}-${randomBytes(4).toString("hex")}`

export const PRICES = { MUG: 19.99, TEA: 5, LAMP: 100 }

/** As in an upgraded shop, where staff make these documents. A suite about them turns them on. */
export const BOOKS_OFF = {
  ...{ invoice_on: "never", book_deliveries: false, book_refunds: false, book_returns: false, book_edits: false },
  ...{ book_cancellations: false, book_on_event_date: false, take_returns: false, offer_refunds: false },
}

async function stockSite({ desk, site }: Erpnext, hasWebshop: boolean) {
  for (const [item_code, price_list_rate] of Object.entries(PRICES)) {
    if ((await desk.find("Item", { item_code })).length) continue
    await desk.insert("Item", { item_code, item_group: "Products", valuation_rate: 2 })
    await desk.insert("Item Price", {
      item_code,
      price_list: "Standard Selling",
      price_list_rate,
      valid_from: site.today(-1),
    })
    if (hasWebshop) await desk.insert("Website Item", { item_code, website_warehouse: "Stores - ET" })
    await desk.receive(item_code, 5000)
  }
}

async function salesTaxAccounts({ desk }: Erpnext): Promise<Record<number, string>> {
  const [{ taxes }] = await desk.find("Sales Taxes and Charges Template", { company: "Example Trading", is_default: 1 })
  const accounts = await Promise.all(taxes.map((row) => desk.get("Account", row.account_head)))
  return Object.fromEntries(accounts.map(({ tax_rate, name }) => [tax_rate, name]))
}

async function connect(erpnext: Erpnext, api, container) {
  const { headers } = await signInAdmin(api, container)
  const key = { "x-publishable-api-key": (await api.get("/storefront-key")).data.publishable_key }
  const explained = (error) =>
    Promise.reject(
      Object.assign(new Error(`${error.response?.status} ${error.response?.data?.message}`), { cause: error.code }),
    )
  const caller = (base: string, sent: object) => async (path: string, body?: object) =>
    (
      await (body ? api.post(base + path, body, { headers: sent }) : api.get(base + path, { headers: sent })).catch(
        explained,
      )
    ).data
  const connector = container.resolve("erpnext")
  connector.connection_ = { ...(await connector.getConnection()), retryDelayMs: 1 }
  const admin = caller("/admin", headers)
  return {
    ...{ api, container, key, admin, connector, adminHeaders: headers },
    desk: erpnext.desk,
    hasWebshop: await erpnext.desk
      .call("frappe.client.get_list", { doctype: "Website Item" })
      .then(Boolean, () => false),
    /** The site's accounts for tax on sales, by rate. */
    vat: await salesTaxAccounts(erpnext),
    store: caller("/store", key),
    storeAs: (token: string) => caller("/store", { ...key, authorization: `Bearer ${token}` }),
    /** Waits until every webhook has arrived and nothing is left to send or to read. */
    quiet: () =>
      eventually(async () => {
        const { webhooks } = erpnext.site
        await webhooks.delivered()
        const delivered = webhooks.deliveries.length
        expect(await tasksUnderWay(container)).toEqual([])
        await webhooks.delivered()
        expect(webhooks.deliveries.length).toBe(delivered)
      }, 200),
  }
}

/** Orders from before this time get no mail, which spares the tests that do not look at it. */
export const mailOrdersFrom = (shop: Shop, time: Date) =>
  shop.container.resolve("merchant_suite_mail").setValue("order_mail_since", time)

/** The sample shop with three items from ERPNext, 19% tax in Germany and 7% on tea. */
export async function openShop(shop: Shop, api, container) {
  await seedSampleShopWorkflow(container).run()
  Object.assign(shop, await connect(shop.erpnext, api, container))
  await mailOrdersFrom(shop, new Date("2100-01-01"))
  await stockSite(shop.erpnext, shop.hasWebshop)
  ;(await shop.connector.getConnection()).webhookOrigin = shop.erpnext.webhookOrigin(api.defaults.baseURL)
  await shop.admin("/erpnext/setup", {})
  await shop.connector.saveSettings(BOOKS_OFF)
  for (const code of shop.hasWebshop ? [] : Object.keys(PRICES))
    await shop.desk.update("Item", code, { medusa_sell_online: 1 })
  const { run } = await shop.admin("/erpnext/runs", { kind: "full" })
  await eventually(async () => expect((await shop.admin(`/erpnext/runs/${run.id}`)).run.status).toBe("succeeded"))

  const taxes = container.resolve(Modules.TAX)
  const [germany] = await taxes.listTaxRegions({ country_code: "de" })
  const [tea] = await container.resolve(Modules.PRODUCT).listProductVariants({ sku: "TEA" })
  await taxes.deleteTaxRates((await taxes.listTaxRates({ tax_region_id: germany.id })).map(({ id }) => id))
  await taxes.createTaxRates([
    { tax_region_id: germany.id, name: "VAT", code: "vat", rate: 19, is_default: true },
    {
      tax_region_id: germany.id,
      name: "Food",
      code: "food",
      rate: 7,
      rules: [{ reference: "product", reference_id: tea.product_id }],
    },
  ])
  await container.resolve(Modules.PRODUCT).updateProducts({}, { discountable: true })
  await shop.quiet()
}
