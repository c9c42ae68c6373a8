import { indexBy } from "../../helpers/lists"
import { movementsOf, unitsIn } from "../orders/books/movements"
import { keyOf } from "../orders/books/wanted"
import { sum } from "../orders/plan/money"
import { itemCodeOf, type ShopOrder } from "../orders/read-order"
import { OR_TODAY } from "./closed-periods"
import type { SiteFacts } from "./site-facts"
import type { Obstacle, StockEffect } from "./types"

/** `shipped` is before returns, and `since` is when the first of them left. */
export type Taken = StockEffect & { shipped: number; since: string | undefined }

/** What the order takes of each stock item: of a bundle, that is its parts. */
export function stockTakenBy(order: ShopOrder, { settings, supply, sizeOfLine }: SiteFacts): Taken[] {
  const moved = settings.book_deliveries ? movementsOf(order) : []
  return [...Map.groupBy(order.items, (line) => keyOf(itemCodeOf(line)))].flatMap(([code, lines]) => {
    const { parts = [], warehouses = new Set() } = supply.find(code)?.recipe ?? {}
    const own = moved.filter(({ items }) => unitsIn(items, code) > 0)
    const [shipped, back] = ["shipment", "return"].map((wanted) =>
      sum(own.filter(({ kind }) => kind === wanted).map(({ items }) => unitsIn(items, code))),
    )
    const reserved = sum(lines.map(({ quantity }) => quantity)) - shipped
    return parts.map(({ item_code, qty }) => {
      const size = qty * sizeOfLine(lines[0].id)
      const bins = [...(supply.free.get(item_code) ?? [])].filter(([warehouse]) => warehouses.has(warehouse))
      return {
        ...{ item_code, free: sum(bins.map(([, units]) => units)), since: own[0]?.at, shipped: shipped * size },
        ...{ delivered: (shipped - (settings.book_returns ? back : 0)) * size, reserved: reserved * size },
      }
    })
  })
}

export function addStock(before: StockEffect[], taken: StockEffect[]): StockEffect[] {
  const all = indexBy(before, (effect) => effect.item_code)
  for (const { item_code, free, delivered, reserved } of taken) {
    const was = all.get(item_code) ?? { item_code, free, delivered: 0, reserved: 0 }
    all.set(item_code, { ...was, delivered: was.delivered + delivered, reserved: was.reserved + reserved })
  }
  return [...all.values()]
}

/** Why a Delivery Note would be refused, after what earlier orders have taken. */
export function stockObstacles(taken: Taken[], before: StockEffect[], facts: SiteFacts): Obstacle[] {
  const { calendar, settings, stockedSince, dayOf } = facts
  return taken.flatMap(({ item_code, free, shipped, since }) => {
    if (calendar.allowsNegativeStock || !shipped) return []
    const gone = sum(
      before.filter((each) => each.item_code === item_code).map((each) => each.delivered + each.reserved),
    )
    if (shipped > free - gone + 1e-6) {
      const advice =
        "Book in ERPNext the stock that these orders shipped from, or send them with Delivery Notes turned off in the settings."
      return { message: `ERPNext has too few of ${item_code} for a Delivery Note.`, advice }
    }
    const first = stockedSince?.get(item_code)
    if (!settings.book_on_event_date || !first || first <= dayOf(since)) return []
    return {
      message: `ERPNext has stock of ${item_code} only since ${first}, and it was shipped before that.`,
      advice: `Date its opening stock earlier, ${OR_TODAY}`,
    }
  })
}
