import type { OrderReturn, Parcel, Tracking } from "../../helpers/order-status"
import type { Letter, LetterLink, LetterSection } from "../../modules/mail/types"
import type { MailedOrder } from "../read-order"
import { deliveryAddress, destination, howToPay, moneyOf, pickupPlace, soldItems, summary, unitsItem } from "./sections"

const nameOf = ({ status }: MailedOrder): string => `Order #${status.number}`
const viewOrder = ({ url }: MailedOrder): LetterLink => ({ label: "View your order", url })

function contents(order: MailedOrder, title: string, { items }: Parcel): LetterSection[] {
  return items.length ? [{ title, items: items.map((units) => unitsItem(order, units)) }] : []
}

function trackingSection({ number, url, carrier }: Tracking): LetterSection {
  const lines = [[carrier, number].filter(Boolean).join(": ")].filter(Boolean)
  return { title: "Tracking", lines, ...(url && { link: { label: "Track your parcel", url } }) }
}

export function confirmedLetter(order: MailedOrder): Letter {
  const { delivery, pickup, payment } = order.status
  const firstName = order.billing_address?.first_name || order.shipping_address?.first_name
  const next = pickup ? " We will write when it is ready for pickup." : " We will write when it is on its way."
  return {
    subject: `${nameOf(order)} is confirmed`,
    heading: firstName ? `Thank you, ${firstName}` : "Thank you for your order",
    paragraphs: [
      `We have received order #${order.status.number}.${delivery === "none" ? "" : next}`,
      ...(payment.state === "processing" ? ["Your payment is still being processed, which can take a few days."] : []),
    ],
    action: viewOrder(order),
    sections: [...howToPay(order), ...summary(order), ...destination(order)],
  }
}

export function shippedLetter(order: MailedOrder, parcel: Parcel): Letter {
  const isPart = order.status.delivery === "partly_shipped"
  const sent = isPart ? "We have sent a part of your order. The rest follows separately." : "We have sent your parcel."
  return {
    subject: isPart ? `Part of order #${order.status.number} is on its way` : `${nameOf(order)} is on its way`,
    paragraphs: [parcel.tracking.length ? `${sent} Its tracking can take a day to show.` : sent],
    action: viewOrder(order),
    sections: [
      ...parcel.tracking.map(trackingSection),
      ...contents(order, "In this parcel", parcel),
      ...deliveryAddress(order),
    ],
  }
}

export function pickupLetter(order: MailedOrder, parcel: Parcel): Letter {
  return {
    subject: `${nameOf(order)} is ready for pickup`,
    paragraphs: ["Bring this mail or your order number when you come."],
    action: viewOrder(order),
    sections: [...pickupPlace(order), ...contents(order, "Ready for you", parcel), ...howToPay(order)],
  }
}

export function canceledLetter(order: MailedOrder): Letter {
  const money = order.status.payment.paid
    ? "You get back what you paid."
    : order.instructions
      ? "Please do not pay for it. If you have paid already, contact us for a refund."
      : "You have not been charged. If your bank shows the amount as pending, that will go away."
  return {
    subject: `${nameOf(order)} is cancelled`,
    paragraphs: ["We have cancelled your order.", money],
    action: viewOrder(order),
    sections: [{ title: "Cancelled items", items: soldItems(order) }],
  }
}

export function refundedLetter(order: MailedOrder, amount: number): Letter {
  const { paid, refunded } = order.status.payment
  const way = order.instructions ? "" : " to the payment method that you used"
  const rows = [
    { label: "Paid", value: moneyOf(order, paid) },
    ...(refunded > amount ? [{ label: "Refunded in all", value: moneyOf(order, refunded) }] : []),
    { label: "This refund", value: moneyOf(order, amount), strong: true },
  ]
  return {
    subject: `Refund for order #${order.status.number}`,
    paragraphs: [`We have refunded ${moneyOf(order, amount)}${way}. It can take up to ten days to reach you.`],
    action: viewOrder(order),
    sections: [{ rows }],
  }
}

export function returnLetter(order: MailedOrder, { items }: OrderReturn): Letter {
  return {
    subject: `Return request for order #${order.status.number}`,
    paragraphs: [
      "We have noted your return, and will tell you how to send the items back. Your order's page shows how far it is.",
    ],
    action: viewOrder(order),
    sections: [{ title: "To return", items: items.map((units) => unitsItem(order, units, [units.reason])) }],
  }
}
