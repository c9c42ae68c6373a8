import { MathBN } from "@medusajs/framework/utils"
import { roundMoney } from "../../helpers/money"
import type { CartItem, CartShipping, OpenCart } from "../read-cart"
import { isRoundingAdjustment, isRoundingTax, ROUNDING_DESCRIPTION, roundingTaxLines } from "./lines"
import { planRounding, type Rounded } from "./plan-rounding"

type Saved = { id?: string; amount: number; is_tax_inclusive?: boolean; description?: string }

/** What has to be written for one line. Those with an id replace the adjustment of that id. */
export type LineWrites = {
  id: string
  saveAdjustments: Saved[]
  removeAdjustments: string[]
  addTaxLines: ReturnType<typeof roundingTaxLines>
  removeTaxLines: string[]
}

export type CartWrites = { items: LineWrites[]; shipping: LineWrites[]; prices: { id: string; amount: number }[] }

const numberOf = (amount: CartItem["unit_price"]): number => MathBN.convert(amount).toNumber()
const isSame = (some: number[], others: number[]): boolean => some.toSorted().join() === others.toSorted().join()

function writesFor(line: CartItem | CartShipping, { adjustments, excess, rates }: Rounded): LineWrites[] {
  const stored = line.adjustments ?? []
  const wanted: Saved[] = adjustments.map(({ id, amount, is_tax_inclusive }) => ({ id, amount, is_tax_inclusive }))
  if (excess) {
    const { id } = stored.find((each) => isRoundingAdjustment(each) && numberOf(each.amount) === excess) ?? {}
    wanted.push({ id, amount: excess, is_tax_inclusive: line.is_tax_inclusive, description: ROUNDING_DESCRIPTION })
  }
  const isStored = ({ id, amount, is_tax_inclusive }: Saved): boolean =>
    stored.some(
      (each) => each.id === id && numberOf(each.amount) === amount && !each.is_tax_inclusive === !is_tax_inclusive,
    )
  const taxLines = (line.tax_lines ?? []).filter(isRoundingTax)
  const keepsTax = isSame(
    taxLines.map(({ rate }) => numberOf(rate)),
    rates,
  )
  const writes = {
    saveAdjustments: wanted.filter((each) => !isStored(each)),
    removeAdjustments: stored.map(({ id }) => id).filter((id) => !wanted.some((each) => each.id === id)),
    addTaxLines: keepsTax ? [] : roundingTaxLines(rates),
    removeTaxLines: keepsTax ? [] : taxLines.map(({ id }) => id),
  }
  return Object.values(writes).some((list) => list.length) ? [{ id: line.id, ...writes }] : []
}

/** Null for a cart whose lines are whole minor units already. */
export function planCart({ items, shipping_methods, promotions, currency_code }: OpenCart): CartWrites | null {
  // A campaign's budget is spent by its adjustments' amounts, so adding the tax to them could overspend it.
  const budgeted = (promotions ?? []).filter((promotion) => promotion?.campaign?.budget?.type.startsWith("spend"))
  const fixed = (promotions ?? []).flatMap((each) => (each?.application_method?.type === "fixed" ? each.id : []))
  const itemLines = items.map((item) => ({
    ...item,
    amount: MathBN.mult(item.unit_price, item.quantity),
    fixed,
    keepsBasis: item.adjustments?.some(({ promotion_id }) => budgeted.some((each) => each?.id === promotion_id)),
  }))
  const shippingLines = shipping_methods.map((method) => ({
    ...method,
    amount: roundMoney(numberOf(method.amount), currency_code),
    keepsBasis: true,
    // An order can hold one discount for each shipping method, so a cart with two could be paid but not placed.
    adjustments: method.adjustments?.toSorted((a, b) => numberOf(b.amount) - numberOf(a.amount)).slice(0, 1),
  }))
  const rounded = planRounding([...itemLines, ...shippingLines], currency_code)
  const writes = {
    items: items.flatMap((item, index) => writesFor(item, rounded[index])),
    shipping: shipping_methods.flatMap((method, index) => writesFor(method, rounded[items.length + index])),
    prices: shippingLines
      .filter(({ amount }, index) => amount !== numberOf(shipping_methods[index].amount))
      .map(({ id, amount }) => ({ id, amount })),
  }
  return Object.values(writes).some((list) => list.length) ? writes : null
}
