import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"

export type SourceCategory = { id: string; name: string }

const IS_SHOWN = "category.is_active and not category.is_internal and category.deleted_at is null"

/** For each category that shoppers can see, itself and those above it, up to the first hidden one. */
export async function readCategoryTrails(
  container: MedusaContainer,
  ids: string[],
): Promise<Map<string, SourceCategory[]>> {
  const rows = await select<SourceCategory & { start: string }>(
    container,
    `with recursive trail as (
      select id as start, id, name, parent_category_id from product_category category where id = any(:ids) and ${IS_SHOWN}
      union
      select start, category.id, category.name, category.parent_category_id from trail
      join product_category category on category.id = trail.parent_category_id and ${IS_SHOWN})
    select start, id, name from trail order by id`,
    { ids },
  )
  return Map.groupBy(rows, ({ start }) => start)
}

/** The same walk downwards, as SQL that gives the ids of `:category_id` and of all that shoppers see under it. */
export const CATEGORY_FAMILY = `with recursive family as (
    select id from product_category category where id = :category_id and ${IS_SHOWN}
    union
    select category.id from family join product_category category on category.parent_category_id = family.id and ${IS_SHOWN})
  select id from family`
