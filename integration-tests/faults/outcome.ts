import type { ErpnextSimulator } from "../simulators/erpnext/server"
import type { Rig } from "../support/rig"

const live = (table: string, where: string) => `from "${table}" x where x.deleted_at is null and ${where}`
const hasNo = (table: string, where: string) => `not exists (select ${live(table, where)})`
const variantVia = (link: string, key: string) =>
  hasNo(link, `x.${key} = r.id and x.variant_id in (select id from product_variant where deleted_at is null)`)

/** Rows that nothing leads to, and variants that lack a part. */
const ORPHANS = {
  product: `${hasNo("product_variant", "x.product_id = r.id")} or external_id is not null and ${hasNo("erpnext_item_link", "x.product_id = r.id")}`,
  product_variant: `${hasNo("product_variant_price_set", "x.variant_id = r.id")} or manage_inventory and ${hasNo("product_variant_inventory_item", "x.variant_id = r.id")}`,
  product_option: hasNo("product_product_option", "x.product_option_id = r.id"),
  price_set: `${variantVia("product_variant_price_set", "price_set_id")} and ${hasNo("shipping_option_price_set", "x.price_set_id = r.id")}`,
  price: hasNo("price_set", "x.id = r.price_set_id"),
  price_list: hasNo("erpnext_reference", "x.target = r.id"),
  inventory_item: variantVia("product_variant_inventory_item", "inventory_item_id"),
  inventory_level: hasNo("inventory_item", "x.id = r.inventory_item_id"),
}

const VARIANTS = `
  select v.sku, v.manage_inventory, p.id as product_id, p.external_id, p.title, p.handle, p.status, p.description, p.metadata,
    (select title ${live("product_collection", "x.id = p.collection_id")}) as collection,
    array(select c.name from product_category_product l join product_category c on c.id = l.product_category_id
      where l.product_id = p.id order by 1) as categories,
    array(select sales_channel_id ${live("product_sales_channel", "x.product_id = p.id")}) as channels,
    array(select shipping_profile_id ${live("product_shipping_profile", "x.product_id = p.id")}) as profiles,
    array(select concat_ws(' ', r.amount::float, r.currency_code, (select title from price_list where id = r.price_list_id))
      from product_variant_price_set l join price r using (price_set_id)
      where l.variant_id = v.id and l.deleted_at is null and r.deleted_at is null order by 1) as prices,
    array(select r.stocked_quantity::float from product_variant_inventory_item l join inventory_level r using (inventory_item_id)
      where l.variant_id = v.id and l.deleted_at is null and r.deleted_at is null) as stock
  from product_variant v join product p on p.id = v.product_id
  where v.deleted_at is null and p.deleted_at is null order by v.sku`

const COUNTED = [
  "product",
  "product_collection",
  "product_category",
  "price_list",
  "erpnext_item_link",
  "erpnext_failure",
]

async function count({ sql }: Rig, conditions: [table: string, where: string][]) {
  const columns = conditions.map(
    ([table, where]) =>
      `(select count(*)::int from "${table}" r where deleted_at is null and (${where})) as "${table}"`,
  )
  return (await sql(`select ${columns.join()}`))[0]
}

/** Everything that a run leaves in Medusa and in ERPNext, without the ids and times that differ between runs. */
export async function readOutcome(rig: Rig, { site }: ErpnextSimulator) {
  await rig.sql("analyze")
  const variants = (await rig.sql(VARIANTS)).map(({ product_id, ...variant }) => ({
    ...variant,
    isWrittenBack: site.table("Website Item").get(variant.external_id)?.medusa_id === product_id,
  }))
  const orders = (
    await rig.sql(`select id, email from "order" where deleted_at is null order by email, display_id`)
  ).map(({ id, email }) => {
    const own = ["Sales Order", "Delivery Note", "Sales Invoice"].flatMap((doctype) =>
      site.find(doctype, { medusa_order_id: id }),
    )
    const isOwn = ({ reference_name }) => own.some(({ name }) => name === reference_name)
    const payments = site
      .find("Payment Entry")
      .filter(({ references }) => (references as { reference_name }[]).some(isOwn))
    const summary = (doc) =>
      `${doc.doctype} ${doc.status} ${doc.grand_total ?? doc.paid_amount} ${doc.outstanding_amount}`
    return { email, documents: [...own, ...payments].map(summary).sort() }
  })
  const documents = [
    "Sales Order",
    "Delivery Note",
    "Sales Invoice",
    "Payment Entry",
    "Journal Entry",
    "Customer",
    "Contact",
    "Address",
  ]
  return {
    orphans: await count(rig, Object.entries(ORPHANS)),
    rows: await count(
      rig,
      COUNTED.map((table) => [table, "true"]),
    ),
    documents: Object.fromEntries(documents.map((doctype) => [doctype, site.find(doctype).length])),
    orders,
    variants,
  }
}
