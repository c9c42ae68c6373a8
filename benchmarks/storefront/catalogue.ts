import type { Rig } from "../../integration-tests/support/rig"

const list = (words: string): string => `array['${words.split(" ").join("','")}']`
const pick = (words: string, index: string): string => `(${list(words)})[1 + (${index}) % ${words.split(" ").length}]`

const KINDS =
  "Mug Bowl Plate Vase Lamp Towel Basket Kettle Tray Jug Cushion Blanket Candle Frame Hook Shelf Stool Mirror Clock Rug Knife Spoon Board"
const LOOKS =
  "Rustic Nordic Glazed Woven Matte Polished Striped Speckled Hammered Carved Folding Slim Round Tall Vintage Modern Coastal"
const MATERIALS = "Steel Oak Linen Stoneware Glass Brass Wool"

const EACH = "from generate_series(1, $1::int) n"
/** Every second product has three sizes. */
const VARIANTS = `${EACH}, generate_series(1, 1 + 2 * (n % 2)) v`
const AMOUNT = "(5 + (n::bigint * 7919) % 30000 / 100.0 + v)"
const raw = (amount: string): string => `jsonb_build_object('value', (${amount})::text, 'precision', 20)`
const id = (prefix: string): string => `'${prefix}_Z' || lpad(n::text, 7, '0')`
const variantId = (prefix: string): string => `${id(prefix)} || v`

const GROUPS = [
  `insert into product_category (id, name, handle, mpath, is_active, rank, parent_category_id)
    select 'pcat_' || n, 'Range ' || n, 'range-' || n, '', true, n + 10, case when n > 6 then 'pcat_' || (1 + n % 6) end
    from generate_series(1, 66) n`,
  "insert into product_option (id, title, is_exclusive) values ('opt_size', 'Size', false)",
  `insert into product_option_value (id, value, option_id) select 'optval_' || n, ${pick("L S M", "n")}, 'opt_size' from generate_series(1, 3) n`,
  `insert into price_list (id, title, description, status, type, starts_at, ends_at)
    select 'plist_' || n, 'Sale', '', 'active', 'sale', now() - interval '1 day', now() + n * interval '1 day' from generate_series(1, 3) n`,
]

const PRODUCTS = [
  `insert into product (id, title, handle, description, status, thumbnail, collection_id, metadata)
    select ${id("prod")}, concat_ws(' ', ${pick(LOOKS, "n")}, ${pick(KINDS, "n")}, n), 'article-' || n,
      'Article ' || n || ' is made to last, and comes in a box that can be used again. Wipe it with a damp cloth, and keep it out of the sun.',
      'published', ($2::text[])[1 + n % cardinality($2::text[])], (array(select id from product_collection order by id))[1 + n % 10],
      jsonb_build_object('brand_name', 'Maker ' || n % 41, 'ranking_order', 'r' || 1000 + n % 97, 'specifications', jsonb_build_array(
        jsonb_build_object('label', 'Material', 'description', ${pick(MATERIALS, "n")}),
        jsonb_build_object('label', 'Length', 'description', 10 + n % 31 || ' cm'))) ${EACH}`,
  `insert into image (id, url, product_id) select ${id("img")}, ($2::text[])[1 + n % cardinality($2::text[])], ${id("prod")} ${EACH}`,
  `insert into product_sales_channel (id, product_id, sales_channel_id) select ${id("prodsc")}, ${id("prod")}, (select default_sales_channel_id from store) ${EACH}`,
  `insert into product_category_product select ${id("prod")}, 'pcat_' || 7 + n % 60 ${EACH}`,
  `insert into product_product_option (id, product_id, product_option_id) select ${id("prodopt")}, ${id("prod")}, 'opt_size' ${EACH}`,
  `insert into product_variant (id, title, sku, product_id, manage_inventory, variant_rank)
    select ${variantId("variant")}, 'Size ' || v, 'ART-' || n || '-' || v, ${id("prod")}, true, v ${VARIANTS}`,
  `insert into product_variant_option select ${variantId("variant")}, 'optval_' || v ${VARIANTS}`,
  `insert into price_set (id) select ${variantId("pset")} ${VARIANTS}`,
  `insert into product_variant_price_set (id, variant_id, price_set_id) select ${variantId("pvps")}, ${variantId("variant")}, ${variantId("pset")} ${VARIANTS}`,
  `insert into price (id, price_set_id, currency_code, amount, raw_amount)
    select ${variantId("price")} || code, ${variantId("pset")}, code, ${AMOUNT}, ${raw(AMOUNT)} ${VARIANTS}, unnest(array['usd', 'eur']) code`,
  `insert into price (id, price_set_id, currency_code, amount, raw_amount, price_list_id)
    select ${variantId("sale")}, ${variantId("pset")}, 'usd', 4, ${raw("4")}, 'plist_' || 1 + n % 3 ${VARIANTS} where n % 20 < 1`,
  `insert into inventory_item (id) select ${variantId("iitem")} ${VARIANTS}`,
  `insert into product_variant_inventory_item (id, variant_id, inventory_item_id) select ${variantId("pvitem")}, ${variantId("variant")}, ${variantId("iitem")} ${VARIANTS}`,
  `insert into inventory_level (id, inventory_item_id, location_id, stocked_quantity, raw_stocked_quantity, raw_reserved_quantity, raw_incoming_quantity)
    select ${variantId("ilev")}, ${variantId("iitem")}, (select min(id) from stock_location), n % 13, ${raw("n % 13")}, ${raw("0")}, ${raw("0")} ${VARIANTS}`,
]

/**
 * Adds products to the sample shop, in 66 categories, with brands, specifications, pictures, stock and two currencies.
 * Every twentieth has a dated price. No event tells the index of them.
 */
export async function addCatalogue(rig: Rig, count: number, pictures: string[]): Promise<void> {
  for (const sql of GROUPS) await rig.sql(sql)
  for (const sql of PRODUCTS) await rig.sql(sql, sql.includes("$2") ? [count, pictures] : [count])
  await rig.sql("vacuum analyze")
}
