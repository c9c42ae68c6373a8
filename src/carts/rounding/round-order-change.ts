import type { BigNumberInput, MedusaContainer, OrderChangeDTO } from "@medusajs/framework/types"
import { ChangeActionType, MathBN, Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../helpers/lists"
import { roundMoney } from "../../helpers/money"
import { type Adjustment, isRoundingTax, type Priced, ROUNDING_DESCRIPTION, roundingTaxLines } from "./lines"
import { type Line, planRounding, type Rounded } from "./plan-rounding"

type Previewed = Priced & { total: BigNumberInput; actions?: { action: string }[] }
type Item = Previewed & {
  unit_price: BigNumberInput
  quantity: BigNumberInput
  detail?: { return_received_quantity?: BigNumberInput; return_dismissed_quantity?: BigNumberInput }
}
type Preview = { items?: Item[]; shipping_methods?: (Previewed & { amount: BigNumberInput })[] }

/** `share` is the part of the line that has not come back. Medusa counts that part of each adjustment. */
type Changed = Line & { share: number; isItem: boolean }

function changedLines({ items = [], shipping_methods = [] }: Preview, currency: string): Changed[] {
  const isChanged = ({ actions = [], total }: Previewed): boolean => {
    const exact = MathBN.convert(total).toNumber()
    const isWhole = Math.abs(exact - roundMoney(exact, currency)) < 1e-9
    return actions.some(({ action }) => !isWhole || action === ChangeActionType.ITEM_UPDATE)
  }
  const itemLines = items.filter(isChanged).flatMap((item): Changed[] => {
    const { return_received_quantity: received, return_dismissed_quantity: dismissed } = item.detail ?? {}
    const kept = MathBN.sub(item.quantity, received ?? 0, dismissed ?? 0)
    if (kept.lte(0)) return []
    const share = MathBN.div(kept, item.quantity).toNumber()
    const adjustments = item.adjustments?.map((each) => ({ ...each, amount: MathBN.mult(each.amount, share) }))
    return [{ ...item, amount: MathBN.mult(item.unit_price, kept), adjustments, share, isItem: true }]
  })
  const methods = shipping_methods.filter(isChanged)
  return [...itemLines, ...methods.map((method) => ({ ...method, keepsBasis: true, share: 1, isItem: false }))]
}

function adjustmentsOf({ share, isItem, is_tax_inclusive }: Changed, { adjustments, excess }: Rounded): Adjustment[] {
  const rounding = excess && isItem ? [{ amount: excess, is_tax_inclusive, description: ROUNDING_DESCRIPTION }] : []
  return [...adjustments, ...rounding].map((each: Adjustment) => ({
    ...{ code: each.code, description: each.description, promotion_id: each.promotion_id },
    ...{ is_tax_inclusive: each.is_tax_inclusive, amount: MathBN.div(each.amount, share).toNumber() },
  }))
}

/**
 * Rounds the lines that an edit, return, exchange or claim changes, just before it is confirmed, so that Medusa works
 * out what is owed from whole amounts. Gives a function that undoes it.
 */
export async function roundOrderChange(
  container: MedusaContainer,
  change: OrderChangeDTO,
): Promise<() => Promise<void>> {
  const orders = container.resolve(Modules.ORDER)
  const { id: order_change_id, order_id, version, return_id, exchange_id, claim_id } = change
  const { currency_code } = await orders.retrieveOrder(order_id, { select: ["currency_code"] })
  const lines = changedLines((await orders.previewOrderChange(order_id)) as unknown as Preview, currency_code)
  const planned = planRounding(lines, currency_code).map((rounded, index) => ({ line: lines[index], rounded }))
  const [items, methods] = [true, false].map((isItem) => planned.filter(({ line }) => line.isItem === isItem))
  const [oldOfItems, oldOfMethods] = [items, methods].map((some) =>
    some.flatMap(({ line }) => (line.tax_lines ?? []).filter(isRoundingTax).map(({ id }) => id)),
  )

  const actions = await forKeys(
    planned
      .filter(({ line, rounded }) => line.adjustments?.length || rounded.excess)
      .map(({ line, rounded }) => ({
        ...{ order_change_id, order_id, version, return_id, exchange_id, claim_id },
        action: line.isItem ? ChangeActionType.ITEM_ADJUSTMENTS_REPLACE : ChangeActionType.SHIPPING_ADJUSTMENTS_REPLACE,
        details: { reference_id: line.id, adjustments: adjustmentsOf(line, rounded) },
      })),
    (rows) => orders.addOrderAction(rows),
  )
  // Tax lines have no versions, so these take effect at once.
  if (oldOfItems.length) await orders.softDeleteOrderLineItemTaxLines(oldOfItems)
  if (oldOfMethods.length) await orders.softDeleteOrderShippingMethodTaxLines(oldOfMethods)
  const newOfItems = await forKeys(
    items.flatMap(({ line, rounded }) => roundingTaxLines(rounded.rates).map((tax) => ({ ...tax, item_id: line.id }))),
    (rows) => orders.upsertOrderLineItemTaxLines(rows),
  )
  const newOfMethods = await forKeys(
    methods.flatMap(({ line, rounded }) =>
      roundingTaxLines(rounded.rates).map((tax) => ({ ...tax, shipping_method_id: line.id })),
    ),
    (rows) => orders.upsertOrderShippingMethodTaxLines(rows),
  )

  return async () => {
    if (actions.length) await orders.deleteOrderChangeActions(actions.map(({ id }) => id))
    if (newOfItems.length) await orders.deleteOrderLineItemTaxLines(newOfItems.map(({ id }) => id))
    if (newOfMethods.length) await orders.deleteOrderShippingMethodTaxLines(newOfMethods.map(({ id }) => id))
    if (oldOfItems.length) await orders.restoreOrderLineItemTaxLines(oldOfItems)
    if (oldOfMethods.length) await orders.restoreOrderShippingMethodTaxLines(oldOfMethods)
  }
}
