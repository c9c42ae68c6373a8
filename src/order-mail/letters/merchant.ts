import { noteOf } from "../../helpers/order-note"
import type { OrderReturn, PaymentState } from "../../helpers/order-status"
import { totalRows } from "../../helpers/total-rows"
import type { Letter } from "../../modules/mail/types"
import type { MailedOrder } from "../read-order"
import { destination, moneyOf, summary, unitsItem } from "./sections"

const PAYMENT: Partial<Record<PaymentState, string>> = {
  paid: "It is paid.",
  authorized: "The payment is authorised, and not captured yet.",
  processing: "The payment is still being processed.",
  unpaid: "It is not paid yet.",
  failed: "Its payment has failed.",
}

function buyerOf({ billing_address, shipping_address, email }: MailedOrder): string {
  const address = billing_address?.last_name ? billing_address : shipping_address
  const name = [address?.first_name, address?.last_name].filter(Boolean).join(" ")
  return name && email ? `${name} (${email})` : name || email || "A customer"
}

export function newOrderLetter(order: MailedOrder): Letter {
  const { number, payment } = order.status
  const note = noteOf(order)
  const total = moneyOf(order, totalRows(order, { beforeCredits: true }).total)
  return {
    subject: `New order #${number} for ${total}`,
    paragraphs: [`${buyerOf(order)} has placed an order. ${PAYMENT[payment.state] ?? ""}`.trim()],
    action: { label: "Open the order", url: order.adminUrl },
    sections: [
      ...summary(order),
      ...destination(order),
      ...(note ? [{ title: "Note from the customer", lines: note.split(/\r?\n/) }] : []),
    ],
  }
}

export function returnRequestLetter(order: MailedOrder, { id, items }: OrderReturn): Letter {
  const notes = order.returns.find((each) => each.id === id)?.items ?? []
  const noteOn = (lineId: string): string | null | undefined => notes.find(({ item_id }) => item_id === lineId)?.note
  return {
    subject: `A return is requested for order #${order.status.number}`,
    paragraphs: [
      `${buyerOf(order)} asks to return these items. Tell them how to send them back, and receive the return on the order's page when it arrives.`,
    ],
    action: { label: "Open the order", url: order.adminUrl },
    sections: [
      { title: "To return", items: items.map((units) => unitsItem(order, units, [units.reason, noteOn(units.id)])) },
    ],
  }
}
