import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"

// Query would load every product, price and stock level into memory to join them. These only read, and PostgreSQL
// does the joining. Each takes :product_id, which narrows it to one product unless null.

const PRODUCTS =
  "select p.id from product p where p.deleted_at is null and (cast(:product_id as text) is null or p.id = :product_id)"
const PUBLISHED = `${PRODUCTS} and p.status = 'published'`
const ON_SALE = `${PUBLISHED} and exists (
  select from product_sales_channel c where c.product_id = p.id and c.sales_channel_id = :channel_id and c.deleted_at is null)`

const VARIANTS = `from (${ON_SALE}) p join product_variant v on v.product_id = p.id and v.deleted_at is null`
const ITEMS = "product_variant_inventory_item i where i.variant_id = v.id and i.deleted_at is null"
const LEVELS = `inventory_level l
  where l.inventory_item_id = i.inventory_item_id and l.location_id = any(:location_ids) and l.deleted_at is null`
const MISSING_LEVELS = `${VARIANTS} and v.manage_inventory
  join product_variant_inventory_item i on i.variant_id = v.id and i.deleted_at is null
  where not exists (select from ${LEVELS})`
const PROFILES = `product_shipping_profile s
  join shipping_profile sp on sp.id = s.shipping_profile_id and sp.deleted_at is null
  where s.product_id = p.id and s.deleted_at is null`

const PRICES_FOR_EVERYONE = `select price.price_set_id from price
  left join price_list pl on pl.id = price.price_list_id
  where price.deleted_at is null and price.currency_code = :currency_code and coalesce(price.min_quantity, 1) <= 1
    and (price.price_list_id is null or (pl.deleted_at is null and pl.status = 'active' and coalesce(pl.rules_count, 0) = 0
      and coalesce(pl.starts_at, now()) <= now() and coalesce(pl.ends_at, now()) >= now()))
    and not exists (select from price_rule r where r.price_id = price.id and r.deleted_at is null
      and (r.attribute <> 'region_id' or r.value <> :region_id))`

/** Each selects the ids of the products that its name describes. */
const PRODUCT_SETS = {
  any: PRODUCTS,
  published: PUBLISHED,
  on_sale: ON_SALE,
  outside_channels: `${PUBLISHED} and not exists (
    select from product_sales_channel c join sales_channel sc on sc.id = c.sales_channel_id and sc.deleted_at is null
    where c.product_id = p.id and c.deleted_at is null)`,
  unpriced: `select p.id from (${ON_SALE}) p
    left join product_variant v on v.product_id = p.id and v.deleted_at is null
    left join product_variant_price_set s on s.variant_id = v.id and s.deleted_at is null
    where not exists (select from (${PRICES_FOR_EVERYONE}) priced where priced.price_set_id = s.price_set_id)`,
  unstocked: `select p.id ${MISSING_LEVELS}`,
  without_inventory_item: `select p.id ${VARIANTS} where v.manage_inventory and not exists (select from ${ITEMS})`,
  available: `select p.id ${VARIANTS} where not v.manage_inventory or v.allow_backorder or not exists (
    select from ${ITEMS} and not exists (
      select from ${LEVELS} and l.stocked_quantity - l.reserved_quantity >= i.required_quantity))`,
  // Without a profile, Medusa asks for shipping only when a variant's inventory item does.
  without_profile: `select p.id from (${ON_SALE}) p where not exists (select from ${PROFILES}) and exists (
    select from product_variant v
    join product_variant_inventory_item i on i.variant_id = v.id and i.deleted_at is null
    join inventory_item item on item.id = i.inventory_item_id and item.requires_shipping
    where v.product_id = p.id and v.deleted_at is null)`,
  with_profile: `${ON_SALE} and exists (select from ${PROFILES} and sp.id = :profile_id)`,
}

export type ProductSet = keyof typeof PRODUCT_SETS

export type Scope = {
  product_id?: string
  channel_id?: string
  location_ids?: string[]
  region_id?: string
  currency_code?: string
  profile_id?: string
}

/** How many products a set has, and the oldest as an example. */
export type Tally = { count: number; id: string; title: string }

function run<Row>(container: MedusaContainer, sql: string, scope: Scope): Promise<Row[]> {
  return select<Row>(container, sql, { ...scope, product_id: scope.product_id ?? null })
}

export async function tally(container: MedusaContainer, set: ProductSet, scope: Scope): Promise<Tally | undefined> {
  const sql = `select hits.count, product.id, product.title
    from (select count(distinct id)::int as count, min(id) as id from (${PRODUCT_SETS[set]}) hit) hits join product using (id)`
  return (await run<Tally>(container, sql, scope)).at(0)
}

export async function hasAny(container: MedusaContainer, set: ProductSet, scope: Scope): Promise<boolean> {
  return (await run(container, `${PRODUCT_SETS[set]} limit 1`, scope)).length > 0
}

export async function productIds(container: MedusaContainer, set: ProductSet, scope: Scope): Promise<string[]> {
  const rows = await run<{ id: string }>(container, `select distinct id from (${PRODUCT_SETS[set]}) hit`, scope)
  return rows.map(({ id }) => id)
}

export async function unstockedItemIds(container: MedusaContainer, scope: Scope): Promise<string[]> {
  const rows = await run<{ id: string }>(
    container,
    `select distinct i.inventory_item_id as id ${MISSING_LEVELS}`,
    scope,
  )
  return rows.map(({ id }) => id)
}
