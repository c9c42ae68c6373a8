import { addressLines } from "../../helpers/address/lines"
import { lineTitle, variantTitle } from "../../helpers/line-titles"
import { formatMoney, roundMoney } from "../../helpers/money"
import type { OrderUnits } from "../../helpers/order-status"
import { TOTAL_LABELS, totalRows } from "../../helpers/total-rows"
import { imageAddress } from "../../mail/links"
import type { LetterItem, LetterSection } from "../../modules/mail/types"
import type { MailedLine, MailedOrder } from "../read-order"

export const moneyOf = ({ currency_code }: MailedOrder, amount: number): string =>
  formatMoney(roundMoney(amount, currency_code), currency_code)

function itemOf(line: Omit<MailedLine, "unit_price">, remarks: (string | null | undefined)[] = []): LetterItem {
  return {
    title: `${lineTitle(line)} × ${Number(line.quantity)}`,
    detail: [variantTitle(line), ...remarks].filter(Boolean).join(" · "),
    image: imageAddress(line.thumbnail),
  }
}

/** Some units of a line, such as those in a parcel. */
export function unitsItem(order: MailedOrder, units: OrderUnits, remarks?: (string | null | undefined)[]): LetterItem {
  return itemOf({ ...units, thumbnail: order.items.find(({ id }) => id === units.id)?.thumbnail }, remarks)
}

export function soldItems(order: MailedOrder): LetterItem[] {
  return order.items.map((line) => ({ ...itemOf(line), amount: moneyOf(order, line.unit_price * line.quantity) }))
}

/** What was sold, whatever has been refunded since. */
export function summary(order: MailedOrder): LetterSection[] {
  const { rows, total, includedTax } = totalRows(order, { beforeCredits: true })
  const shown = rows.filter(({ key, amount }) => key !== "shipping" || amount || order.shipping_methods.length)
  return [
    { title: "Order summary", items: soldItems(order) },
    {
      rows: [
        ...shown.map(({ key, amount }) => ({ label: TOTAL_LABELS[key], value: moneyOf(order, amount) })),
        { label: "Total", value: moneyOf(order, total), strong: true },
        ...(includedTax ? [{ label: "Included tax", value: moneyOf(order, includedTax) }] : []),
      ],
    },
  ]
}

export function pickupPlace({ status: { pickup } }: MailedOrder): LetterSection[] {
  if (!pickup) return []
  const { name, address } = pickup
  return [
    { title: "Pickup at", lines: [name, ...addressLines(address ?? {}), ...(address?.phone ? [address.phone] : [])] },
  ]
}

/** The order of a download or a pickup has no street. */
export function deliveryAddress({ shipping_address }: MailedOrder): LetterSection[] {
  return shipping_address?.address_1 ? [{ title: "Delivery address", lines: addressLines(shipping_address) }] : []
}

export function destination(order: MailedOrder): LetterSection[] {
  const methods = order.shipping_methods.map(({ name }) => name)
  const isOnlyPickup = order.status.pickup && methods.length === 1
  const isDelivered = !isOnlyPickup && order.status.delivery !== "none"
  return [
    ...pickupPlace(order),
    ...(isDelivered ? deliveryAddress(order) : []),
    ...(isDelivered && methods.length ? [{ title: "Delivery method", lines: methods }] : []),
  ]
}

export function howToPay(order: MailedOrder): LetterSection[] {
  const { instructions: manual, status } = order
  if (!manual || status.payment.outstanding <= 0) return []
  const amount = `Amount to pay: ${moneyOf(order, status.payment.outstanding)}`
  const lines = [manual.instructions, amount, `Reference: ${manual.reference}`].filter(Boolean)
  return [{ title: `How to pay: ${manual.name}`, lines }]
}
