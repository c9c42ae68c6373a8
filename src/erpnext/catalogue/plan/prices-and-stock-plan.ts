import { type Levels, toStocked } from "../../stock/read-levels"
import type { Quantities } from "../pricing/types"
import { windowKey } from "../pricing/windows"
import type { Applied, PricesAndStock, ShopPrice, ShopRules, WantedPrice, WantedVariant } from "./types"

export type PricesAndStockPlan = {
  /** One with an id replaces that price's amount. */
  setPrices: (Quantities & { id?: string; price_list_id: string | null; currency_code: string; amount: number })[]
  removePrices: string[]
  levels: { location_id: string; stocked_quantity: number; isNew: boolean }[]
}

/** The sync's price lists, by their window's key. */
export type PriceLists = Map<string, string>

/** In a dry run, a window may have no list yet. */
export const listIdOf = ({ window }: WantedPrice, lists: PriceLists): string | null =>
  window && (lists.get(windowKey(window)) ?? "new")

/** The price that stands for a wanted one. `currency` is the main one. */
export function findPrice(
  prices: (ShopPrice & Quantities)[],
  wanted: WantedPrice,
  lists: PriceLists,
  currency: string,
): ShopPrice | undefined {
  const listId = listIdOf(wanted, lists)
  return prices.find(
    (price) =>
      (price.price_list_id ?? null) === listId &&
      price.currency_code === (wanted.window?.currency ?? currency) &&
      (price.min_quantity ?? undefined) === wanted.min_quantity &&
      (price.max_quantity ?? undefined) === wanted.max_quantity,
  )
}

/** Base prices in other currencies and prices in the merchant's own price lists are left alone. */
export function planPricesAndStock(
  variant: Pick<WantedVariant, "sku" | "prices" | "available" | "manage_inventory">,
  current: PricesAndStock,
  { shop, applied, lists, levels }: { shop: ShopRules; applied: Applied | null; lists: PriceLists; levels: Levels },
): PricesAndStockPlan {
  const wanted = variant.prices.map((price) => {
    const { row, window, ...terms } = price
    return {
      ...{ ...terms, price_list_id: listIdOf(price, lists), currency_code: window?.currency ?? shop.currency },
      found: findPrice(current.prices, price, lists, shop.currency),
    }
  })
  const ownLists = new Set(lists.values())
  const isOwn = ({ price_list_id, currency_code }: ShopPrice): boolean =>
    price_list_id ? ownLists.has(price_list_id) : [shop.currency, applied?.currency].includes(currency_code)

  const [item] = current.inventory_item_ids
  const stocked = new Map([[shop.location, toStocked(levels, variant.sku, item, variant.available)]])
  if (applied && applied.location !== shop.location && current.stocked.has(applied.location))
    stocked.set(applied.location, 0)
  // The parts of an inventory kit have stock of their own.
  const tracksStock = variant.manage_inventory && current.inventory_item_ids.length <= 1

  return {
    setPrices: wanted
      .filter(({ found, amount }) => found?.amount !== amount)
      .map(({ found, ...price }) => ({ ...price, ...(found && { id: found.id }) })),
    removePrices: current.prices
      .filter((price) => isOwn(price) && !wanted.some(({ found }) => found === price))
      .map(({ id }) => id),
    levels: [...(tracksStock ? stocked : [])]
      .filter(([location, quantity]) => current.stocked.get(location) !== quantity)
      .map(([location_id, stocked_quantity]) => ({
        location_id,
        stocked_quantity,
        isNew: !current.stocked.has(location_id),
      })),
  }
}

export const hasChanges = (plan: PricesAndStockPlan): boolean => Object.values(plan).some((list) => list.length > 0)
