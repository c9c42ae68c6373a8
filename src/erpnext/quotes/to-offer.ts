import type { Offer, QuoteLine } from "../../modules/quote/types"
import { htmlToText } from "../client/html"
import { itemTaxRates } from "../client/versions"
import { sum } from "../orders/plan/money"
import type { Quotation } from "./read-quotation"

type Charge = Quotation["taxes"][number]
/** `size` is the stock units in one of the variant's. */
export type Described = Pick<QuoteLine, "variant_id" | "title" | "variant_title" | "thumbnail"> & { size?: number }

const isFixed = (row: Charge): boolean => row.charge_type === "Actual"

/** In the shop's unit. ERPNext has rounded the row's factor, so 3 pounds are 1.362 kg and still 3. */
function quantityOf({ qty, stock_qty, conversion_factor }: Quotation["items"][number], size: number): number {
  const isSameUnit = [2, 3, 4, 5, 6].some((places) => Number(size.toFixed(places)) === conversion_factor)
  return isSameUnit ? qty : Number((stock_qty / size).toFixed(10))
}

export type Stage = "preparing" | "ready" | "closed"

/** With a workflow its state decides, and an offer stays open when it is submitted afterwards. */
export function stageOf(quotation: Quotation, readyState: string, wasOffered: boolean): Stage {
  const { docstatus, status, workflow_state } = quotation
  if (docstatus === 2 || ["Lost", "Ordered", "Partially Ordered"].includes(status)) return "closed"
  if (workflow_state?.toLowerCase() === readyState.toLowerCase()) return "ready"
  return docstatus === 1 && (!workflow_state || wasOffered) ? "ready" : "preparing"
}

/** Takes only what the customer may see: nothing of valuation or margins. */
export function toOffer(quotation: Quotation, describe: (itemCode: string | null) => Described | undefined): Offer {
  const { taxes: rows } = quotation
  const lines = quotation.items
    .filter((item) => !item.is_alternative && item.stock_qty > 0)
    .map((item): QuoteLine => {
      const own = itemTaxRates.parse(JSON.parse(item.item_tax_rate ?? "{}"))
      const taxed = rows.filter((row) => ["On Net Total", "On Previous Row Total"].includes(row.charge_type))
      const unknown: Described = { variant_id: null, title: item.item_name, variant_title: null, thumbnail: null }
      const { size = 1, ...described } = describe(item.item_code) ?? unknown
      const quantity = quantityOf(item, size)
      return {
        ...described,
        sku: item.item_code,
        quantity,
        unit_price: Number((item.amount / quantity).toFixed(10)),
        tax_rate: sum(taxed.map((row) => own[row.account_head] ?? row.rate)),
      }
    })
  const titleOf = (row: Charge): string => htmlToText(row.description)
  // A discount on the grand total already contains its share of the taxes.
  const amountOf = (row: Charge): number =>
    quotation.apply_discount_on === "Net Total" || row.included_in_print_rate
      ? row.tax_amount_after_discount_amount
      : row.tax_amount
  const taxAfter = (row: Charge): number =>
    sum(
      rows.slice(rows.indexOf(row)).map((later) => (later.charge_type.startsWith("On Previous Row") ? later.rate : 0)),
    )

  return {
    currency_code: quotation.currency.toLowerCase(),
    lines,
    is_tax_inclusive: rows.some((row) => row.included_in_print_rate),
    subtotal: quotation.total,
    discount: quotation.discount_amount,
    charges: rows
      .filter(isFixed)
      .map((row) => ({ title: titleOf(row), amount: row.tax_amount, tax_rate: taxAfter(row) })),
    taxes: rows
      .filter((row) => !isFixed(row) && amountOf(row))
      .map((row) => ({ title: titleOf(row), amount: amountOf(row), included: row.included_in_print_rate })),
    total: quotation.rounded_total || quotation.grand_total,
    valid_till: quotation.valid_till,
    terms: htmlToText(quotation.terms) || null,
  }
}

/** What makes an offer a new revision. A product's new title or picture does not. */
export function termsOf(offer: Offer): string {
  const lines = offer.lines.map(({ sku, quantity, unit_price, tax_rate }) => [sku, quantity, unit_price, tax_rate])
  return JSON.stringify({ ...offer, lines })
}
