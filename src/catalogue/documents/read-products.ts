import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"

export type SourceVariant = {
  codes: (string | null)[]
  options: [name: string, value: string][] | null
  price_set_id: string | null
  /** The product's channels in which it can be ordered now. */
  stocked_in: string[]
}

export type SourceProduct = {
  id: string
  handle: string
  title: string
  subtitle: string | null
  description: string | null
  material: string | null
  metadata: Record<string, unknown> | null
  type: string | null
  collection_id: string | null
  collection: string | null
  tags: string[]
  category_ids: string[]
  channel_ids: string[]
  variants: SourceVariant[]
}

/** As Medusa counts it: each part's free stock in the channel's locations must make one whole variant. */
const IS_STOCKED = `not variant.manage_inventory or variant.allow_backorder or (
  select bool_and(part.required_quantity <= (
    select coalesce(sum(level.stocked_quantity - level.reserved_quantity), 0) from inventory_level level
    join sales_channel_stock_location place on place.stock_location_id = level.location_id and place.deleted_at is null
    where level.inventory_item_id = part.inventory_item_id and level.deleted_at is null and place.sales_channel_id = channel_id))
  from product_variant_inventory_item part where part.variant_id = variant.id and part.deleted_at is null)`

const VARIANTS = `select coalesce(json_agg(json_build_object(
    'codes', array[variant.sku, variant.barcode, variant.ean, variant.upc],
    'options', (
      select json_agg(array[option.title, value.value] order by option.title) from product_variant_option chosen
      join product_option_value value on value.id = chosen.option_value_id and value.deleted_at is null
      join product_option option on option.id = value.option_id
      where chosen.variant_id = variant.id),
    'price_set_id', (select price_set_id from product_variant_price_set where variant_id = variant.id and deleted_at is null limit 1),
    'stocked_in', array(select channel_id from unnest(channels.ids) channel_id where ${IS_STOCKED})
  ) order by variant.id), '[]')
  from product_variant variant where variant.product_id = product.id and variant.deleted_at is null`

const PRODUCTS = `select product.id, product.handle, product.title, subtitle, description, material, product.metadata,
    type.value as type, collection.id as collection_id, collection.title as collection, channels.ids as channel_ids,
    array(select value from product_tags join product_tag tag on tag.id = product_tag_id and tag.deleted_at is null
      where product_id = product.id order by value) as tags,
    array(select product_category_id from product_category_product where product_id = product.id order by 1) as category_ids,
    (${VARIANTS}) as variants
  from product
  cross join lateral (select array(select sales_channel_id::text from product_sales_channel
    where product_id = product.id and deleted_at is null order by 1) as ids offset 0) channels
  left join product_type type on type.id = product.type_id and type.deleted_at is null
  left join product_collection collection on collection.id = product.collection_id and collection.deleted_at is null
  where product.id = any(:ids) and product.status = 'published' and product.deleted_at is null
  order by product.id`

/** Those of the products that are published. */
export function readProducts(container: MedusaContainer, ids: string[]): Promise<SourceProduct[]> {
  return select(container, PRODUCTS, { ids })
}

/** Every product's id in order, a batch at a time, with drafts and deleted ones. */
export async function* allProductIds(container: MedusaContainer, size: number, after = ""): AsyncGenerator<string[]> {
  for (let last = after; ;) {
    const sql = "select id from product where id > :last order by id limit :size"
    const ids = (await select<{ id: string }>(container, sql, { last, size })).map(({ id }) => id)
    if (!ids.length) return
    yield ids
    last = ids[ids.length - 1]
  }
}
