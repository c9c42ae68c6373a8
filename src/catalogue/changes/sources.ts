import { TAGS } from "../../helpers/cache-tags"

/** A kind of record whose change can alter what shoppers see. */
export type Source = {
  events: string[]
  /** SQL that gives the `id` of each product that the records `:ids` bear on. */
  products?: string
  /** The products' own pages do not show it. */
  isOnlyIndexed?: boolean
  tags?: string[]
  /** Its products cannot be told, so all are compared with the index. */
  needsRepair?: boolean
}

const on = (subject: string, actions: string): string[] => actions.split(" ").map((action) => `${subject}.${action}`)

const ofVariants = (ids: string): string => `select product_id as id from product_variant where id in (${ids})`
const ofPriceSets = (ids: string): string =>
  ofVariants(`select variant_id from product_variant_price_set where deleted_at is null and price_set_id in (${ids})`)
const ofItems = (ids: string): string =>
  ofVariants(
    `select variant_id from product_variant_inventory_item where deleted_at is null and inventory_item_id in (${ids})`,
  )
const ofOptionValues = (ids: string): string =>
  ofVariants(`select variant_id from product_variant_option where option_value_id in (${ids})`)
const column = (name: string, table: string, key = "id"): string =>
  `select ${name} from ${table} where ${key} = any(:ids)`

const GIVEN = "select unnest(:ids::text[]) as id"

/**
 * A workflow's event (`product.updated`) also covers changed relations and removed rows. A module's
 * (`product.product.updated`) also covers code that uses no workflow.
 */
export const SOURCES = {
  product: {
    events: [...on("product", "created updated deleted"), ...on("product.product", "updated deleted restored")],
    products: GIVEN,
  },
  variant: {
    events: [
      ...on("product-variant", "created updated deleted"),
      ...on("product.product-variant", "updated deleted restored"),
    ],
    products: ofVariants(GIVEN),
  },
  option: {
    events: on("product-option", "updated deleted"),
    products: column("product_id as id", "product_product_option", "product_option_id"),
  },
  optionValue: { events: on("product.product-option-value", "updated"), products: ofOptionValues(GIVEN) },
  type: { events: on("product-type", "updated deleted"), products: column("id", "product", "type_id") },
  tag: {
    events: on("product-tag", "updated deleted"),
    products: column("product_id as id", "product_tags", "product_tag_id"),
    isOnlyIndexed: true,
  },
  channelLink: {
    events: on("LinkProductSalesChannel", "attached detached"),
    products: column("product_id as id", "product_sales_channel"),
  },
  price: { events: on("pricing.price", "updated deleted"), products: ofPriceSets(column("price_set_id", "price")) },
  priceSet: { events: on("price-list", "prices_added prices_updated prices_removed"), products: ofPriceSets(GIVEN) },
  priceList: {
    events: [...on("price-list", "created updated"), ...on("pricing.price-list", "updated")],
    products: ofPriceSets(`${column("price_set_id", "price", "price_list_id")} and deleted_at is null`),
  },
  level: {
    events: [
      ...on("inventory-level", "created updated"),
      ...on("inventory.inventory-level", "created updated deleted restored"),
    ],
    products: ofItems(column("inventory_item_id", "inventory_level")),
  },
  reservation: {
    events: on("inventory.reservation-item", "created updated deleted restored"),
    products: ofItems(column("inventory_item_id", "reservation_item")),
  },
  itemLink: {
    events: on("LinkProductVariantInventoryItem", "attached detached"),
    products: ofVariants(column("variant_id", "product_variant_inventory_item")),
  },
  category: {
    events: [...on("product-category", "updated"), ...on("product.product-category", "created updated restored")],
    products: `with recursive family as (
        ${GIVEN} union select category.id from family join product_category category on parent_category_id = family.id)
      select product_id as id from product_category_product where product_category_id in (select id from family)`,
    isOnlyIndexed: true,
    tags: [TAGS.CATEGORIES],
  },
  collection: {
    events: [...on("product-collection", "updated"), ...on("product.product-collection", "created updated restored")],
    products: column("id", "product", "collection_id"),
    tags: [TAGS.COLLECTIONS],
  },
  shop: {
    events: [
      ...on("store.store", "updated"),
      ...on("api_key.api-key", "updated deleted"),
      ...on("LinkPublishableApiKeySalesChannel", "attached detached"),
    ],
    tags: [TAGS.ALL],
  },
  everything: {
    events: [
      ...on("region", "created updated deleted"),
      ...on("LinkSalesChannelStockLocation", "attached detached"),
      ...["price-list", "product.product-category", "product.product-collection"].map((name) => `${name}.deleted`),
    ],
    tags: [TAGS.ALL],
    needsRepair: true,
  },
} satisfies Record<string, Source>

export type SourceName = keyof typeof SOURCES

export const SOURCE_OF_EVENT = new Map(
  (Object.keys(SOURCES) as SourceName[]).flatMap((name) => SOURCES[name].events.map((event) => [event, name] as const)),
)
