import { readFileSync } from "node:fs"
import { join } from "node:path"
import { loadSecrets } from "../../scripts/launcher/secrets"
import { DATABASE_USER } from "../../scripts/postgres/cluster"
import { query } from "../../scripts/postgres/query"

const VARIANT = "(select id from product_variant where sku = 'SAMPLE-MUG-SAGE')"
const PRODUCT = `(select product_id from product_variant where id = ${VARIANT})`
const PRICE_SET = `(select price_set_id from product_variant_price_set where variant_id = ${VARIANT})`
const ITEM = `(select inventory_item_id from product_variant_inventory_item where variant_id = ${VARIANT})`

/** The rows behind one variant of the sample mug, and the columns that each copy makes its own. */
const COPIES: [table: string, where: string, own: string[]][] = [
  ["product", `id = ${PRODUCT}`, ["id", "handle", "title"]],
  ["product_sales_channel", `product_id = ${PRODUCT}`, ["id", "product_id"]],
  ["product_shipping_profile", `product_id = ${PRODUCT}`, ["id", "product_id"]],
  ["product_variant", `id = ${VARIANT}`, ["id", "product_id", "sku"]],
  ["price_set", `id = ${PRICE_SET}`, ["id"]],
  ["price", `price_set_id = ${PRICE_SET}`, ["id", "price_set_id"]],
  ["product_variant_price_set", `variant_id = ${VARIANT}`, ["id", "variant_id", "price_set_id"]],
  ["inventory_item", `id = ${ITEM}`, ["id", "sku"]],
  ["inventory_level", `inventory_item_id = ${ITEM}`, ["id", "inventory_item_id"]],
  ["product_variant_inventory_item", `variant_id = ${VARIANT}`, ["id", "variant_id", "inventory_item_id"]],
]

/** The address of a running shop's embedded database. */
export function databaseUrlOf(dataDir: string): string {
  const port = readFileSync(join(dataDir, "postgres/postmaster.pid"), "utf8").split("\n")[3]
  return `postgres://${DATABASE_USER}:${encodeURIComponent(loadSecrets(dataDir).database)}@127.0.0.1:${port}/medusa`
}

/** Adds buyable products to the sample shop, each with one variant, two prices and stock. Copy n's ids end in "-n". */
export async function addProducts(databaseUrl: string, count: number): Promise<void> {
  for (const [table, where, own] of COPIES) {
    const changes = own.map((column) => `'${column}', source.${column} || '-' || n`).join()
    await query(
      databaseUrl,
      `insert into ${table} select copy.* from (select * from ${table} where ${where}) source, generate_series(1, $1::int) n,
        jsonb_populate_record(source::${table}, jsonb_build_object(${changes})) copy`,
      [count],
    )
  }
  // What autovacuum does to a real store within a minute of an import.
  await query(databaseUrl, "vacuum analyze")
}
