import { compareOrder } from "../../../src/erpnext/orders/books/compare"
import { valueOf, wantedLines } from "../../../src/erpnext/orders/books/wanted"
import { readOrder } from "../../../src/erpnext/orders/read-order"
import { readDocuments } from "../../../src/erpnext/orders/state/read-documents"
import { linksOf, openConnector } from "../../../src/erpnext/resolve"
import { minorUnits, roundMoney } from "../../../src/helpers/money"
import { widgetOf } from "../erpnext-orders/buying"
import type { Shop } from "../erpnext-orders/shop"
import { balanceOf, booksOf, DAMAGED, taxOn, total } from "./ledger"
import { dashboardOf } from "./selling"

/** In EUR, the company's currency. */
export const RATES = { eur: 1, jpy: 0.0061, kwd: 2.987 }

/**
 * Each account must have the tax of its rate's lines, less at most that of the refunds that were for no line. Together
 * they must stand for all that was invoiced. Each document and each of its rows may round by a minor unit.
 */
function wrongTaxes(shop: Shop, order, bills, isWhole: boolean) {
  const slack = bills.reduce((count, { items }) => count + items.length + 1, 0) / minorUnits(order.currency_code)
  const accounts = [7, 19].map((rate) => {
    const share = rate / (100 + rate)
    const most = share * valueOf(wantedLines(order).filter((line) => line.tax_rate === rate))
    // Below 0 if such a refund was booked at this rate, and its goods then came back for their full price.
    const least = (isWhole ? most : 0) - share * order.credit_line_total
    return { rate, share, least, most, tax: taxOn(bills, shop.vat[rate]) }
  })
  const wrong = accounts
    .filter(({ tax, least, most }) => tax < least - slack || tax > most + slack)
    .map(({ rate, tax, least, most }) => `${tax} at ${rate}%, outside ${least} to ${most}`)
  const taxed = accounts.reduce((sum, { tax, share }) => sum + tax / share, 0)
  const invoiced = total(bills, "grand_total")
  return Math.abs(taxed - invoiced) > slack / accounts[0].share ? [...wrong, `on ${taxed} of ${invoiced}`] : wrong
}

/** For finding out why a history failed. */
function describeBothSides(order, books) {
  const line = ({ item_code, tax_rate, kept, value, returned }) =>
    `${item_code} ${tax_rate}%: ${kept} for ${value}, ${returned} back`
  const row = ({ item_code, qty, rate, item_tax_rate }) =>
    `${qty} x ${item_code} at ${rate} ${item_tax_rate?.match(/[\d.]+(?=})/)}%`
  const documents = ["orders", "deliveries", "returns", "invoices", "credits"].flatMap((kind) => books[kind])
  return [
    `Medusa, less ${order.credit_line_total}: ${wantedLines(order).map(line).join("; ")}`,
    ...documents
      .toSorted((one, other) => one.creation.localeCompare(other.creation))
      .map(
        ({ name, status, grand_total, items }) => `${name} (${status}) ${grand_total}: ${items.map(row).join("; ")}`,
      ),
  ].join("\n  ")
}

/** Both sides, each counted here from its own documents. */
export async function countBothSides(shop: Shop, placed, invoice_on: string) {
  const dashboard = dashboardOf(shop)
  const [order, books, { problems }] = await Promise.all([
    dashboard.read(placed),
    booksOf(shop, placed),
    widgetOf(shop, placed),
  ])
  const round = (amount: number) => roundMoney(amount, order.currency_code)
  const rate = RATES[order.currency_code]
  const details = order.items.map(({ detail }) => detail)
  const isCanceled = order.status === "canceled"
  const payments = order.payment_collections.flatMap((each) => each.payments)
  const [captured, refunded] = ["captures", "refunds"].map((kind) =>
    total(
      payments.flatMap((each) => each[kind].map(({ amount }) => ({ amount: round(amount) }))),
      "amount",
    ),
  )
  const toShip = isCanceled ? 0 : total(details, "quantity") - total(details, "shipped_quantity")
  const charged = isCanceled ? 0 : Math.max(round(order.total), 0)
  const isDue = isCanceled || (invoice_on === "paid" ? round(captured - refunded) >= charged : !toShip)
  const invoiced = total([...books.invoices, ...books.credits], "grand_total")
  const goods = (docs) => docs.flatMap(({ items }) => items).filter(({ item_code }) => !item_code.startsWith("MEDUSA-"))
  const open = goods(books.orders.filter(({ docstatus, status }) => docstatus === 1 && status !== "Closed"))
  const outstanding = [...books.invoices, ...books.credits].map((doc) => doc.outstanding_amount)
  const inOrderCurrency = (base: number, expected: number) =>
    Math.abs(base - expected * rate) < (rate === 1 ? 1e-6 : 0.05) ? expected : base / rate

  const { client, settings } = await openConnector(shop.container)
  const read = await readOrder(shop.container, order.id)
  const link = await linksOf(shop.container).findOrderLink(order.id)
  const expected = {
    ...{ problems: [], drafts: [], differences: [], wrongTaxes: [], toShip, isSettled: true },
    shipped: total(details, "shipped_quantity"),
    returned: total(details, "return_received_quantity"),
    damaged: total(details, "return_dismissed_quantity"),
    ...{ captured, refunded, invoiced: isDue ? charged : invoiced, balance: round(invoiced - captured + refunded) },
  }
  const found = {
    ...{ problems: problems.map(({ message }) => message), drafts: books.drafts, invoiced },
    differences: compareOrder(read, await readDocuments(client, read), link, settings),
    wrongTaxes: wrongTaxes(shop, read, [...books.invoices, ...books.credits], isDue),
    toShip: total(open, "qty") - total(open, "delivered_qty"),
    isSettled: !(outstanding.some((amount) => amount > 0) && outstanding.some((amount) => amount < 0)),
    shipped: total(goods(books.deliveries), "qty"),
    returned:
      0 -
      total(
        goods(books.returns).filter((row) => row.warehouse !== DAMAGED),
        "qty",
      ),
    damaged:
      0 -
      total(
        goods(books.returns).filter((row) => row.warehouse === DAMAGED),
        "qty",
      ),
    captured: inOrderCurrency(total(books.receipts, "paid_amount"), captured),
    refunded: inOrderCurrency(total(books.refunds, "received_amount"), refunded),
    balance: inOrderCurrency(await balanceOf(shop, books), expected.balance),
  }
  return { expected, found, story: describeBothSides(read, books) }
}
