import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../lists"
import { countedOrders } from "../../stock/counted-orders"
import type { ShopOffer, ShopPrice } from "../plan/types"
import { readRows } from "./shop-products"

type PriceSetLink = { variant_id: string; price_set_id: string }
type InventoryLink = { variant_id: string; inventory_item_id: string }

export function readInventoryLinks(container: MedusaContainer, variantIds: string[]): Promise<InventoryLink[]> {
  const fields = ["variant_id", "inventory_item_id"]
  return readRows(container, "product_variant_inventory_item", fields, ["variant_id", variantIds])
}

/** By inventory item: the units that Medusa reserves for orders which ERPNext has taken off its stock as well. */
async function reservedOnBothSides(
  container: MedusaContainer,
  itemIds: string[],
  location_id: string,
): Promise<Map<string, number>> {
  const reservations = await forKeys(itemIds, (inventory_item_id) =>
    container.resolve(Modules.INVENTORY).listReservationItems({ inventory_item_id, location_id }),
  )
  const lines = await readRows<{ item_id: string; order_id: string }>(
    container,
    "order_item",
    ["item_id", "order_id"],
    ["item_id", distinct(reservations.map((reservation) => reservation.line_item_id))],
  )
  const counted = lines.length
    ? await countedOrders(container, distinct(lines.map((line) => line.order_id)))
    : new Set()
  const countedLines = new Set(lines.filter((line) => counted.has(line.order_id)).map((line) => line.item_id))
  const units = new Map<string, number>()
  for (const { inventory_item_id, line_item_id, quantity } of reservations) {
    const twice = countedLines.has(line_item_id ?? "") ? Number(quantity) : 0
    units.set(inventory_item_id, (units.get(inventory_item_id) ?? 0) + twice)
  }
  return units
}

/** The prices and stock that the variants have now, by variant id. */
export async function readOffers(
  container: MedusaContainer,
  variantIds: string[],
  location: string,
): Promise<Map<string, ShopOffer>> {
  const [setLinks, itemLinks] = await Promise.all([
    readRows<PriceSetLink>(
      container,
      "product_variant_price_set",
      ["variant_id", "price_set_id"],
      ["variant_id", variantIds],
    ),
    readInventoryLinks(container, variantIds),
  ])
  const itemIds = itemLinks.map((link) => link.inventory_item_id)
  const setOf = new Map(setLinks.map((link) => [link.variant_id, link.price_set_id]))
  const [prices, levels] = await Promise.all([
    readPrices(container, [...setOf.values()]),
    forKeys(itemIds, (inventory_item_id) =>
      container.resolve(Modules.INVENTORY).listInventoryLevels({ inventory_item_id }),
    ),
  ])
  const withReservations = levels.filter((level) => Number(level.reserved_quantity) > 0)
  const reserved = await reservedOnBothSides(
    container,
    distinct(withReservations.map((level) => level.inventory_item_id)),
    location,
  )
  const itemsOf = Map.groupBy(itemLinks, (link) => link.variant_id)
  const levelsOf = Map.groupBy(levels, (level) => level.inventory_item_id)

  return new Map(
    variantIds.map((id): [string, ShopOffer] => {
      const items = (itemsOf.get(id) ?? []).map((link) => link.inventory_item_id)
      const stocked = (levelsOf.get(items[0]) ?? []).map(
        (level) => [level.location_id, Number(level.stocked_quantity)] as const,
      )
      const price_set_id = setOf.get(id) ?? null
      return [
        id,
        {
          price_set_id,
          prices: prices.get(price_set_id) ?? [],
          inventory_item_ids: items,
          stocked: new Map(stocked),
          reservedTwice: reserved.get(items[0]) ?? null,
        },
      ]
    }),
  )
}

/** By price set. Prices with rules or quantity tiers are the merchant's own, and are left out. */
export async function readPrices(
  container: MedusaContainer,
  setIds: string[],
): Promise<Map<string | null, ShopPrice[]>> {
  const select = [
    "id",
    "price_set_id",
    "price_list_id",
    "currency_code",
    "amount",
    "rules_count",
    "min_quantity",
    "max_quantity",
  ]
  const rows = await forKeys(setIds, (price_set_id) =>
    container.resolve(Modules.PRICING).listPrices({ price_set_id }, { select }),
  )
  const plain = rows
    .filter((row) => !(row as { rules_count?: number }).rules_count && !row.min_quantity && !row.max_quantity)
    .map((row) => ({ ...(row as unknown as ShopPrice), amount: Number(row.amount) }))
  return Map.groupBy(plain, (price) => price.price_set_id)
}
