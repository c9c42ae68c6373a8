import { Modules } from "@medusajs/framework/utils"
import { arrived, buy, checkOut, problemOf, sendNow, silentOrder, widgetOf } from "../erpnext-orders/buying"
import { requestQuote } from "../erpnext-orders/quoting"
import { unique } from "../erpnext-orders/shop"
import type { CardShop } from "../erpnext-orders/with-shop"
import { feesSuite } from "./fees"
import { booksOf, placeOrder } from "./ledger"
import { COMPANY, merchantOf } from "./merchant"
import { BOOKS_ON, dashboardOf } from "./selling"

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
  async function webCentre() {
    const centre = { cost_center_name: "Web", company: COMPANY, parent_cost_center: `${COMPANY} - ET` }
    return (await shop.desk.ensure("Cost Center", "Web - ET", centre)).name
  }

  it("asks for mandatory fields, refuses wrong values, and fills the documents as the merchant chose", async () => {
    const field = (fieldname: string, label: string, more: object) =>
      add("Custom Field", { dt: "Sales Order", fieldname, label, insert_after: "po_no", ...more })
    await field("custom_source", "Came From", { fieldtype: "Select", options: "\nWeb\nPhone", reqd: 1 })
    await field("custom_boxes", "Boxes", { fieldtype: "Int" })
    await setProperty("Customer", "territory", "reqd", "1")
    await setProperty("Sales Order", "naming_series", "options", "SAL-ORD-.YYYY.-\nWEB-.YYYY.-")
    const cost_center = await webCentre()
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

  it("fits the order of a quote, the linked order of an exchange, and their invoices and deliveries", async () => {
    const [dashboard, cost_center] = [dashboardOf(shop), await webCentre()]
    undo.push(() => single("Selling Settings", { cust_master_name: "Customer Name" }))
    await single("Selling Settings", { cust_master_name: "Naming Series" })
    await setProperty("Customer", "naming_series", "options", "CUST-.YYYY.-\nWEB-C-")
    await setProperty("Sales Invoice", "naming_series", "options", "ACC-SINV-.YYYY.-\nWEB-I-\nWEB-CN-")
    await setProperty("Delivery Note", "naming_series", "options", "MAT-DN-.YYYY.-\nWEB-D-")
    const naming_series = {
      customer: "WEB-C-",
      sales_invoice: "WEB-I-",
      credit_note: "WEB-CN-",
      delivery_note: "WEB-D-",
    }
    const sales_order_fields = { po_no: { from: "order_id" }, terms: { value: "Online terms" } }
    await save({ ...BOOKS_ON, cost_center, naming_series, sales_order_fields })
    const centresOf = (docs) => [
      ...new Set(docs.flatMap((doc) => [doc, ...doc.items, ...doc.taxes]).map((row) => row.cost_center)),
    ]

    const quote = await requestQuote(shop)
    await quote.price(15, { valid_till: shop.erpnext.site.today(7), terms: "As quoted", docstatus: 1 })
    await quote.becomes({ status: "ready" })
    const quoted = await arrived(shop, { id: (await quote.answer("accept")).order_id })
    expect(quoted).toMatchObject({
      po_no: quoted.medusa_order_id,
      terms: "As quoted",
      medusa_customer_note: "By ‹Friday›, please",
    })

    const order = await placeOrder(shop, [{ sku: "MUG", quantity: 1, unit_price: 119 }])
    const mug = { [order.line.MUG]: 1 }
    await shop.quiet()
    await dashboard.pay(order)
    await dashboard.ship(order, mug).then(shop.quiet)
    await dashboard.receive(await dashboard.replace("exchange", order, mug, "LAMP", 50), mug).then(shop.quiet)
    expect((await widgetOf(shop, order)).problems).toEqual([])
    const { orders, customer, invoices, credits, deliveries, returns } = await booksOf(shop, order)
    expect(orders.map(({ po_no, terms }) => [po_no, terms])).toEqual([
      [order.id, "Online terms"],
      [`${order.id} (2)`, "Online terms"],
    ])
    const names = [customer, ...[invoices, credits, deliveries, returns].map(([{ name }]) => name)]
    expect(names.map((name) => name.replace(/\d+$/, ""))).toEqual(["WEB-C-", "WEB-I-", "WEB-CN-", "WEB-D-", "WEB-D-"])
    expect(centresOf([quoted, ...orders, ...invoices, ...credits, ...deliveries, ...returns])).toEqual([cost_center])
  })

  it("leaves an upgraded shop's orders as they were, and adds or names what a setting needs when it is turned on", async () => {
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

    const WEBHOOK = "Medusa Sales Invoice on_submit"
    const report = await shop.connector.getValue("setup")
    await shop.connector.setValue("setup", {
      ...report,
      webhooks: report.webhooks.filter(({ name }) => name !== WEBHOOK),
    })
    await shop.desk.remove("Webhook", WEBHOOK)
    shop.erpnext.faults.push({
      status: 403,
      when: ({ args }) => args.doctype === "Delivery Note" && args.perm_type === "submit",
    })
    await save({ order_details: true, book_deliveries: true })
    expect(await shop.desk.get("Webhook", WEBHOOK)).toMatchObject({ enabled: 1 })
    expect((await shop.admin("/erpnext/status")).status.setup.missing_permissions).toContainEqual(
      expect.objectContaining({ doctype: "Delivery Note", needs: ["submit"] }),
    )
    expect(await shop.desk.get("Custom Field", FIELD)).toMatchObject({ label: "Shop Delivery Method" })
    expect((await shop.desk.get("Custom Field", "Sales Order-medusa_order_number")).in_standard_filter).toBe(1)
  })

  it("lists a currency that cannot be invoiced, a field that cannot be filled, and whatever closes the books for today", async () => {
    const [SETTINGS, today] = ["Accounts Settings", shop.erpnext.site.today()]
    const MULTI = "allow_multi_currency_invoices_against_single_party_account"
    const before = await shop.desk.get(SETTINGS, SETTINGS)
    undo.push(() => single(SETTINGS, { acc_frozen_upto: null, [MULTI]: before[MULTI] }))
    await single(SETTINGS, { [MULTI]: 0 })
    await shop.connector.saveSettings(BOOKS_ON)
    await add("Custom Field", {
      dt: "Delivery Note",
      fieldname: "custom_dock",
      label: "Dock",
      fieldtype: "Data",
      reqd: 1,
    })
    await shop.admin("/erpnext/findings", {})
    expect([await titlesOf("invoice_currency"), await titlesOf("closed_books")]).toEqual([["USD"], []])
    expect(await titlesOf("required_field")).toEqual(["Dock on Delivery Note"])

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
