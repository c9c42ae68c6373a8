import { Modules } from "@medusajs/framework/utils"
import { arrived, buy, checkOut, problemOf, sendNow, silentOrder, widgetOf } from "../erpnext-orders/buying"
import { unique } from "../erpnext-orders/shop"
import type { CardShop } from "../erpnext-orders/with-shop"
import { feesSuite } from "./fees"
import { COMPANY, merchantOf } from "./merchant"

export function fittingSuite(shop: CardShop) {
  const save = (settings: object) => shop.admin("/erpnext/settings", settings)
  const titlesOf = async (kind: string) => (await merchantOf(shop).findings(kind)).map(({ title }) => title)
  const single = (doctype: string, values: object) => shop.desk.update(doctype, doctype, values)

  // The site outlives a test.
  const undo = []
  afterEach(async () => {
    for (const step of undo.splice(0).reverse()) await step()
  })
  async function add(doctype: string, doc: object) {
    const { name } = await shop.desk.insert(doctype, doc)
    undo.push(() => shop.desk.remove(doctype, name))
    return name
  }
  const setProperty = (doc_type: string, field_name: string, property: string, value: string) =>
    add("Property Setter", {
      ...{ doctype_or_field: "DocField", doc_type, field_name, property, value },
      property_type: property === "reqd" ? "Check" : "Text",
    })

  it("asks for mandatory fields, refuses wrong values, and fills the documents as the merchant chose", async () => {
    const field = (fieldname: string, label: string, more: object) =>
      add("Custom Field", { dt: "Sales Order", fieldname, label, insert_after: "po_no", ...more })
    await field("custom_source", "Came From", { fieldtype: "Select", options: "\nWeb\nPhone", reqd: 1 })
    await field("custom_boxes", "Boxes", { fieldtype: "Int" })
    await setProperty("Customer", "territory", "reqd", "1")
    await setProperty("Sales Order", "naming_series", "options", "SAL-ORD-.YYYY.-\nWEB-.YYYY.-")
    const centre = { cost_center_name: "Web", company: COMPANY, parent_cost_center: `${COMPANY} - ET` }
    const cost_center = (await shop.desk.ensure("Cost Center", "Web - ET", centre)).name
    const terms = [{ invoice_portion: 100, due_date_based_on: "Day(s) after invoice date", credit_days: 0 }]
    await shop.desk.ensure("Payment Terms Template", "Prepaid", { template_name: "Prepaid", terms })

    await shop.admin("/erpnext/findings", {})
    expect(await titlesOf("field_value")).toEqual(["“Came From” on Sales Order", "“Territory” on Customer"])
    const { fields, series } = await shop.admin("/erpnext/fields")
    expect(series).toMatchObject({ customer: [], sales_order: ["SAL-ORD-.YYYY.-", "WEB-.YYYY.-"] })
    expect(fields["Sales Order"].filter(({ required }) => required)).toMatchObject([
      { kind: "select", options: ["Web", "Phone"] },
    ])
    const links = (query: string) => shop.admin(`/erpnext/fields/links?doctype=Customer&${query}`)
    expect((await links("field=territory&q=germ")).choices).toEqual([{ value: "Germany", label: "Germany" }])
    await expect(links("field=lead_name")).rejects.toThrow("404")

    for (const [sales_order_fields, message] of [
      [{ custom_source: { value: "Fax" } }, "“Came From” on Sales Order: It needs one of: Web, Phone."],
      [{ custom_source: { from: "note" } }, "ERPNext requires it, so enter a value"],
      [{ territory: { value: "Atlantis" } }, "the name of an existing Territory"],
      [{ po_no: { value: "WEB" } }, "ERPNext refuses the same value twice"],
      [{ currency: { value: "USD" } }, "The shop fills it in itself"],
      [{ colour: { value: "red" } }, "ERPNext has no such field"],
    ] as const)
      await expect(save({ sales_order_fields })).rejects.toThrow(message)
    await expect(save({ naming_series: { sales_order: "X-" } })).rejects.toThrow("Sales Order has no series “X-”")

    const email = `${unique("buyer")}@example.com`
    const metadata = { note: "Ring <b>twice</b> & wait\n二階", po: "PO-7", boxes: "many", site: "https://example.com" }
    const order = await checkOut(shop, { MUG: 1 }, { email, metadata })
    expect((await problemOf(shop, order)).message).toMatch(/territory/i)
    await shop.container.resolve(Modules.ORDER).updateOrders(order.id, { custom_display_id: "WEB-A7" })
    await save({
      ...{ cost_center, territory: "Rest Of The World", naming_series: { sales_order: "WEB-.YYYY.-" } },
      customer_fields: {
        territory: { from: "country", value: "Rest Of The World" },
        payment_terms: { value: "Prepaid" },
      },
      sales_order_fields: {
        custom_source: { from: "metadata", key: "source", value: "Web" },
        custom_boxes: { from: "metadata", key: "boxes" },
        po_no: { from: "metadata", key: "po" },
        po_date: { from: "order_date" },
        order_type: { value: "Shopping Cart" },
      },
    })
    expect(await titlesOf("field_value")).toEqual([])
    await shop.quiet()

    const [first] = await shop.desk.find("Sales Order", { medusa_order_number: "WEB-A7", medusa_order_id: order.id })
    expect(first).toMatchObject({
      ...{ docstatus: 1, name: expect.stringMatching(/^WEB-\d{4}-/), territory: "Germany", cost_center },
      ...{ custom_source: "Web", po_no: "PO-7", po_date: first.transaction_date, order_type: "Shopping Cart" },
      medusa_customer_note: "Ring ‹b›twice‹/b› & wait\n二階",
      medusa_delivery_method: order.shipping_methods[0].name,
    })
    expect(new Set([...first.items, ...first.taxes].map((row) => row.cost_center))).toEqual(new Set([cost_center]))
    expect((await widgetOf(shop, order)).problems).toMatchObject([
      { message: '“Boxes” on the Sales Order was left empty. It needs a whole number, and the order has "many".' },
    ])

    const free = [{ name: "Pickup", amount: 0 }]
    const again = await silentOrder(shop, { email, metadata: { po: "PO-7", boxes: 2 }, shipping_methods: free })
    await sendNow(shop, again)
    const second = await arrived(shop, again)
    expect(second.items.map((row) => row.item_code)).not.toContain("MEDUSA-SHIPPING")
    expect(second).toMatchObject({
      ...{ customer: first.customer, po_no: "PO-7 (2)", custom_boxes: 2 },
      medusa_delivery_method: "Pickup",
    })
  })

  it("leaves an upgraded shop's orders as they were, and adds the fields that a setting needs when it is turned on", async () => {
    const FIELD = "Sales Order-medusa_delivery_method"
    await save({ order_details: false })
    await shop.desk.remove("Custom Field", FIELD)
    await shop.desk.update("Custom Field", "Sales Order-medusa_order_number", { in_standard_filter: 0 })
    const { order, salesOrder } = await buy(
      shop,
      { MUG: 1 },
      { custom_display_id: "WEB-B8", metadata: { note: "Hello" } },
    )
    expect([salesOrder.medusa_order_number, salesOrder.medusa_customer_note]).toEqual([
      String(order.display_id),
      undefined,
    ])

    shop.erpnext.faults.push({ status: 403, when: ({ doctype, writes }) => doctype === "Custom Field" && writes })
    await expect(save({ order_details: true })).rejects.toThrow(/Nothing was saved.*System Manager role/)
    expect((await shop.admin("/erpnext/settings")).settings.order_details).toBe(false)
    shop.erpnext.faults.length = 0
    await save({ order_details: true })
    expect(await shop.desk.get("Custom Field", FIELD)).toMatchObject({ label: "Shop Delivery Method" })
    expect((await shop.desk.get("Custom Field", "Sales Order-medusa_order_number")).in_standard_filter).toBe(1)
  })

  it("lists a currency that cannot be invoiced, and whatever closes the books for today", async () => {
    const [SETTINGS, today] = ["Accounts Settings", shop.erpnext.site.today()]
    const MULTI = "allow_multi_currency_invoices_against_single_party_account"
    const before = await shop.desk.get(SETTINGS, SETTINGS)
    undo.push(() => single(SETTINGS, { acc_frozen_upto: null, [MULTI]: before[MULTI] }))
    await single(SETTINGS, { [MULTI]: 0 })
    await shop.admin("/erpnext/findings", {})
    expect([await titlesOf("invoice_currency"), await titlesOf("closed_books")]).toEqual([["USD"], []])

    await single(SETTINGS, { acc_frozen_upto: today, [MULTI]: 1 })
    const period = await add("Accounting Period", {
      ...{ period_name: "Audit", company: COMPANY, start_date: today, end_date: today },
      closed_documents: [{ document_type: "Sales Invoice", closed: 1 }],
    })
    undo.push(() => shop.desk.update("Fiscal Year", today.slice(0, 4), { disabled: 0 }))
    await shop.desk.update("Fiscal Year", today.slice(0, 4), { disabled: 1 })
    await shop.admin("/erpnext/findings", {})
    expect([await titlesOf("invoice_currency"), await titlesOf("closed_books")]).toEqual([
      [],
      [`Accounts are frozen until ${today}`, `The Accounting Period ${period}`, "There is no Fiscal Year for today"],
    ])
  })

  feesSuite(shop)
}
