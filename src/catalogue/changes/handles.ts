import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"
import type { HandleType } from "../../helpers/catalogue-api"
import { catalogueOf } from "../../modules/catalogue"
import { IS_FOR_SALE } from "../listing/for-sale"

const TABLES: Record<HandleType, { table: string; isShown: string }> = {
  product: { table: "product", isShown: IS_FOR_SALE },
  category: { table: "product_category", isShown: "is_active and not is_internal and deleted_at is null" },
  collection: { table: "product_collection", isShown: "deleted_at is null" },
}

/** Remembers the handles of these records, or of all, and gives every handle that they ever had. */
export async function noteHandles(container: MedusaContainer, type: HandleType, ids?: string[]): Promise<string[]> {
  const sql = `select id, handle from ${TABLES[type].table} where deleted_at is null ${ids ? "and id = any(:ids)" : ""}`
  const found = await select<{ id: string; handle: string }>(container, sql, { ids: ids ?? null })
  const living = new Set(found.map(({ id }) => id))
  const deleted = (ids ?? []).filter((id) => !living.has(id)).map((id) => ({ id, handle: null }))
  return catalogueOf(container).addHandles(type, [...found, ...deleted])
}

/** Today's handle of what once had another, if shoppers in these channels can see it. */
export async function findNewHandle(
  container: MedusaContainer,
  channelIds: string[],
  { type, handle }: { type: HandleType; handle: string },
): Promise<string | null> {
  const [known] = await catalogueOf(container).listKnownHandles({ id: `${type}:${handle}` })
  if (!known) return null
  const { table, isShown } = TABLES[type]
  const sql = `select handle from ${table} where id = :id and handle <> :handle and ${isShown}`
  const [row] = await select<{ handle: string }>(container, sql, { id: known.record_id, handle, channelIds })
  return row?.handle ?? null
}
