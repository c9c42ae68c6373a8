import { Modules } from "@medusajs/framework/utils"
import { distinct, forKeys } from "../../../helpers/lists"
import type { ItemLink } from "../../../modules/erpnext/service"
import type { SyncContext } from "./context"

type Stamped = { updated_at?: Date | string; deleted_at?: Date | string | null }

/** Naming more ids than this costs more than first asking whether any such row was written at all. */
const MANY = 20

/**
 * The listings whose product, variant, prices or stock were written in Medusa after their last sync. It asks only for
 * such rows, which is what keeps a run without changes quick.
 */
export async function touchedListings({ container, rules }: SyncContext, links: ItemLink[]): Promise<Set<string>> {
  const touched = new Set<string>()
  if (!links.length) return touched
  const products = container.resolve(Modules.PRODUCT)
  const pricing = container.resolve(Modules.PRICING)
  const inventory = container.resolve(Modules.INVENTORY)
  const syncTimes = links.map((link) => link.synced_at.getTime())
  const since = { $gt: new Date(Math.min(...syncTimes)).toISOString() }
  const recent: object = { $or: [{ updated_at: since }, { deleted_at: since }] }
  const thereAtLastSync = { created_at: { $lte: new Date(Math.max(...syncTimes)).toISOString() } }

  async function check<Key extends string>(
    field: "product_id" | "variant_id" | "price_set_id" | "inventory_item_id",
    key: Key,
    list: (filters: object, config: object) => Promise<(Stamped & Partial<Record<Key, unknown>>)[]>,
  ): Promise<void> {
    const config = { select: [key, "updated_at", "deleted_at"], withDeleted: true }
    const theirs = field === "price_set_id" ? { price_set: thereAtLastSync } : thereAtLastSync
    if (links.length > MANY && !(await list({ ...theirs, ...recent }, { ...config, take: 1 })).length) return
    const rows = await forKeys(distinct(links.map((link) => link[field])), (ids) =>
      list({ [key]: ids, ...recent }, config),
    )
    const linksOf = Map.groupBy(links, (link): unknown => link[field])
    for (const row of rows) {
      const written = new Date(row.deleted_at ?? row.updated_at ?? 0)
      for (const link of linksOf.get(row[key]) ?? []) if (written > link.synced_at) touched.add(link.listing)
    }
  }

  // The admin deletes a price for good, which leaves no row to find.
  async function checkLostPrices(): Promise<void> {
    const id = links.flatMap((link) => link.price_ids)
    if (!id.length || (await pricing.listPrices({ id }, { select: ["id"], skip: id.length - 1, take: 1 })).length)
      return
    const left = new Set((await pricing.listPrices({ id }, { select: ["id"] })).map((price) => price.id))
    for (const link of links) if (link.price_ids.some((priceId) => !left.has(priceId))) touched.add(link.listing)
  }

  await Promise.all([
    check("product_id", "id", (filters, config) => products.listProducts(filters, config)),
    check("variant_id", "id", (filters, config) => products.listProductVariants(filters, config)),
    check("price_set_id", "price_set_id", (filters, config) => pricing.listPrices(filters, config)),
    check("inventory_item_id", "inventory_item_id", (filters, config) =>
      inventory.listInventoryLevels({ ...filters, location_id: rules.shop.location }, config),
    ),
    checkLostPrices(),
  ])
  return touched
}
