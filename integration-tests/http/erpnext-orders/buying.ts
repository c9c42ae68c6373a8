import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { BERLIN, prepareCheckout } from "../../support/clients"
import { eventually } from "../../support/eventually"
import { PRICES, type Shop, unique } from "./shop"

export const ADDRESS = BERLIN

type Units = Record<string, number>

export async function fillCart(shop: Shop, units: Units, cart = {}, store = shop.store) {
  const variants = await shop.container.resolve(Modules.PRODUCT).listProductVariants({ sku: Object.keys(units) })
  const [region] = await shop.container.resolve(Modules.REGION).listRegions({ currency_code: "eur" })
  const items = Object.entries(units).map(([sku, quantity]) => ({
    variant_id: variants.find((each) => each.sku === sku).id,
    quantity,
  }))
  return (await store("/carts", { region_id: region.id, shipping_address: ADDRESS, items, ...cart })).cart
}

/** Through the store API, with manual payment and the cheapest delivery. */
export async function checkOut(shop: Shop, units: Units = { MUG: 1 }, fields = {}) {
  const cart = await fillCart(shop, units, { email: `${unique("buyer")}@example.com`, ...fields })
  await prepareCheckout(shop.store, cart.id)
  return (await shop.store(`/carts/${cart.id}/complete`, {})).order
}

/** An order that no event announces, as after a crash. */
export function silentOrder(shop: Shop, fields = {}) {
  return shop.container.resolve(Modules.ORDER).createOrders({
    ...{ currency_code: "eur", email: `${unique("buyer")}@example.com`, shipping_address: ADDRESS },
    items: [
      { title: "Mug", variant_sku: "MUG", quantity: 3, unit_price: 19.99, tax_lines: [{ code: "vat", rate: 19 }] },
    ],
    shipping_methods: [{ name: "Standard", amount: 4.9 }],
    ...fields,
  })
}

export const widgetOf = async (shop: Shop, { id }) => (await shop.admin(`/orders/${id}/erpnext`)).erpnext_order
export const sendNow = async (shop: Shop, { id }) => (await shop.admin(`/orders/${id}/erpnext`, {})).erpnext_order
export const salesOrdersOf = (shop: Shop, { id }) => shop.desk.find("Sales Order", { medusa_order_id: id })
export const adminOrder = async (shop: Shop, { id }) =>
  (await shop.admin(`/orders/${id}?fields=%2Bfulfillments.labels.*,%2Bfulfillments.items.*`)).order

/** Waits for the export to end, and gives the order's one Sales Order. */
export async function arrived(shop: Shop, order) {
  const widget = await eventually(async () => {
    const found = await widgetOf(shop, order)
    expect(found.sending).toBe(false)
    return found
  })
  expect(widget.problems).toEqual([])
  const salesOrders = await salesOrdersOf(shop, order)
  expect(salesOrders.map(({ docstatus }) => docstatus)).toEqual([1])
  return salesOrders[0]
}

/** Gives the order an authorised manual payment, and answers with that. */
export async function authorise(shop: Shop, { id, total, currency_code = "eur" }) {
  const payments = shop.container.resolve(Modules.PAYMENT)
  const price = { amount: total, currency_code }
  const { id: payment_collection_id } = await payments.createPaymentCollections(price)
  const link = { [Modules.ORDER]: { order_id: id }, [Modules.PAYMENT]: { payment_collection_id } }
  await shop.container.resolve(ContainerRegistrationKeys.LINK).create(link)
  const session = await payments.createPaymentSession(payment_collection_id, {
    ...price,
    provider_id: "pp_system_default",
    data: {},
  })
  return payments.authorizePaymentSession(session.id, {})
}

/** What a checkout leaves behind, at a fraction of its cost, once it has arrived in ERPNext. */
export async function buy(shop: Shop, units: Units = { MUG: 1 }, fields = {}) {
  const [[sku, quantity]] = Object.entries(units)
  const inventory = shop.container.resolve(Modules.INVENTORY)
  const [variant] = await shop.container.resolve(Modules.PRODUCT).listProductVariants({ sku })
  const [{ inventory_item_id, location_id }] = (
    await inventory.listInventoryItems({ sku }, { relations: ["location_levels"] })
  )[0].location_levels
  const line = {
    title: sku,
    variant_id: variant.id,
    quantity,
    unit_price: PRICES[sku],
    tax_lines: [{ code: "vat", rate: 19 }],
  }
  const { sales_channel_id } = await shop.connector.getSettings()
  const placed = await silentOrder(shop, { sales_channel_id, items: [{ ...line, requires_shipping: true }], ...fields })
  const order = { ...placed, total: Number((PRICES[sku] * quantity * 1.19 + 4.9).toFixed(6)) }
  await inventory.createReservationItems({ line_item_id: order.items[0].id, inventory_item_id, location_id, quantity })
  const payment = await authorise(shop, order)
  await shop.container.resolve(Modules.EVENT_BUS).emit({ name: "order.placed", data: { id: order.id } })
  return { order, payment, salesOrder: await arrived(shop, order) }
}

export function stateBecomes(shop: Shop, order, state: object) {
  return eventually(async () => expect((await widgetOf(shop, order)).state).toMatchObject(state)).then(shop.quiet)
}

export function problemOf(shop: Shop, order) {
  return eventually(async () => {
    const { problems, sending } = await widgetOf(shop, order)
    expect([sending, problems.length]).toEqual([false, 1])
    return problems[0]
  })
}

/** What each side could still sell. */
export async function available(shop: Shop, sku: string) {
  await shop.quiet()
  const [bin] = await shop.desk.find("Bin", { item_code: sku })
  const [item] = await shop.container
    .resolve(Modules.INVENTORY)
    .listInventoryItems({ sku }, { relations: ["location_levels"] })
  const [level] = item.location_levels
  return { erpnext: bin.actual_qty - bin.reserved_qty, medusa: level.stocked_quantity - level.reserved_quantity }
}
