import { eventually } from "../../support/eventually"
import { allTasks } from "../../support/tasks"
import { fillCart } from "./buying"
import { type Shop, unique } from "./shop"

export const QUOTES = "/customers/me/quotes"

export async function signUp(shop: Shop) {
  const login = { email: `${unique("customer")}@example.com`, password: "a test password" }
  const { token } = (await shop.api.post("/auth/customer/emailpass/register", login)).data
  const { customer } = await shop.storeAs(token)("/customers", {
    email: login.email,
    first_name: "Test",
    last_name: "Customer",
  })
  return { ...customer, store: shop.storeAs((await shop.api.post("/auth/customer/emailpass", login)).data.token) }
}

/** A new customer's request, once it is in ERPNext. */
export async function requestQuote(
  shop: Shop,
  cartFields = {},
  customer?,
  units: Record<string, number> = { MUG: 10, TEA: 3 },
) {
  customer ??= await signUp(shop)
  const cart = await fillCart(shop, units, cartFields, customer.store)
  const { id } = (await customer.store(QUOTES, { cart_id: cart.id, note: "By <Friday>, please" })).quote
  await eventually(async () => expect((await allTasks(shop.container)).filter(({ key }) => key === id)).toEqual([]))
  expect(await shop.connector.listErpnextFailures({ kind: "quote" })).toEqual([])
  const [quotation] = await shop.desk.find("Quotation", { medusa_quotation_id: id })
  const read = async () => (await customer.store(`${QUOTES}/${id}`)).quote
  return {
    ...{ id, customer, cart, quotation, read },
    answer: async (verb: string, body: object = { revision: 1 }) =>
      (await customer.store(`${QUOTES}/${id}/${verb}`, body)).quote,
    becomes: (expected: object) =>
      eventually(async () => expect(await read()).toMatchObject(expected)).then(shop.quiet),
    /** Saves the draft with the mugs at this rate. */
    price: (rate: number, changes = {}) => {
      const items = quotation.items.map((row) => (row.item_code === "MUG" ? { ...row, rate } : row))
      return shop.desk.update("Quotation", quotation.name, { items, payment_schedule: [], ...changes })
    },
  }
}

export async function readyQuote(shop: Shop, cartFields = {}, units?: Record<string, number>) {
  const quote = await requestQuote(shop, cartFields, undefined, units)
  await quote.price(15, { valid_till: shop.erpnext.site.today(7), docstatus: 1 })
  await quote.becomes({ status: "ready" })
  return quote
}
