import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { problemsLetter } from "../mail/alert-digest"
import { mailLinks } from "../mail/links"
import type { Template } from "../mail/templates"
import type { Letter } from "../modules/mail/types"
import { DEFAULT_MANUAL_NAME } from "../payments/instructions"
import { paymentsOf } from "../payments/resolve"
import { exampleOrder } from "./example-order"
import { newOrderLetter, returnRequestLetter } from "./letters/merchant"
import * as shopper from "./letters/shopper"
import type { MailedOrder } from "./read-order"

const PROBLEM = {
  message: "ERPNext, Order #1001: The customer's credit limit is exceeded.\nRaise it, then retry.",
  path: "/orders",
}
const STORE = { id: "store", name: "Example store", address: null }

const paid = (order: MailedOrder): MailedOrder => {
  const payment = { state: "paid" as const, paid: Number(order.total), refunded: 0, outstanding: 0 }
  return { ...order, instructions: null, status: { ...order.status, payment } }
}

const LETTERS: Record<Template, (order: MailedOrder) => Letter> = {
  "order-confirmed": shopper.confirmedLetter,
  "order-shipped": (order) => shopper.shippedLetter(order, order.status.parcels[0]),
  "order-ready-for-pickup": (order) =>
    shopper.pickupLetter(paid({ ...order, status: { ...order.status, pickup: STORE } }), order.status.parcels[0]),
  "order-canceled": (order) => shopper.canceledLetter(paid(order)),
  "order-refunded": (order) => shopper.refundedLetter(paid(order), order.items[0].unit_price),
  "return-requested": (order) => shopper.returnLetter(order, order.status.returns[0]),
  "merchant-new-order": (order) => newOrderLetter(paid(order)),
  "merchant-return-request": (order) => returnRequestLetter(order, order.status.returns[0]),
  "merchant-problems": ({ adminUrl }) => problemsLetter([PROBLEM], adminUrl),
}

/** A template's letter about a made-up order, in the shop's currency and with its own payment instructions. */
export async function previewLetter(container: MedusaContainer, template: Template): Promise<Letter> {
  const [store] = await container
    .resolve(Modules.STORE)
    .listStores({}, { relations: ["supported_currencies"], take: 1 })
  const currency = store?.supported_currencies?.find(({ is_default }) => is_default)?.currency_code ?? "usd"
  const order = exampleOrder(currency, mailLinks(container))
  const { manual_name, manual_instructions: instructions } = await paymentsOf(container).getSettings()
  const manual = { name: manual_name || DEFAULT_MANUAL_NAME, instructions, reference: order.status.number }
  return LETTERS[template](instructions ? { ...order, instructions: manual } : order)
}
