import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { forKeys } from "../../../helpers/lists"
import { readRows } from "../../read-rows"
import { isPartLink, readInventoryLinks } from "../../stock/kit-links"
import type { PricesAndStock, ShopPrice } from "../plan/types"
import type { Quantities } from "../pricing/types"

type PriceSetLink = { variant_id: string; price_set_id: string }

/** The prices and stock that the variants have now, by variant id. */
export async function readPricesAndStock(
  container: MedusaContainer,
  variantIds: string[],
): Promise<Map<string, PricesAndStock>> {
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
  const itemsOf = Map.groupBy(itemLinks, (link) => link.variant_id)
  const levelsOf = Map.groupBy(levels, (level) => level.inventory_item_id)

  return new Map(
    variantIds.map((id): [string, PricesAndStock] => {
      const links = itemsOf.get(id) ?? []
      const items = links.filter((link) => !isPartLink(link)).map((link) => link.inventory_item_id)
      const own = levelsOf.get(items[0]) ?? []
      const price_set_id = setOf.get(id) ?? null
      return [
        id,
        {
          price_set_id,
          prices: prices.get(price_set_id) ?? [],
          inventory_item_ids: items,
          partLinks: links.filter(isPartLink),
          stocked: new Map(own.map((level) => [level.location_id, Number(level.stocked_quantity)])),
          isReserved: own.some((level) => Number(level.reserved_quantity) > 0),
        },
      ]
    }),
  )
}

/** By price set. Prices with rules, and quantity tiers outside a price list, are the merchant's own, and are left out. */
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
  const plain = (rows as unknown as (ShopPrice & Quantities & { rules_count?: number })[])
    .filter((row) => !row.rules_count && (row.price_list_id || !(row.min_quantity || row.max_quantity)))
    .map((row) => ({
      ...row,
      amount: Number(row.amount),
      min_quantity: Number(row.min_quantity) || undefined,
      max_quantity: Number(row.max_quantity) || undefined,
    }))
  return Map.groupBy(plain, (price) => price.price_set_id)
}
