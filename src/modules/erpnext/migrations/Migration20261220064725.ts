import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261220064725 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "erpnext_item_link" ("id" text not null, "listing" text not null, "is_lead" boolean not null, "item_code" text not null, "item_created" text not null, "website_item" text null, "product_id" text not null, "variant_id" text null, "price_set_id" text null, "inventory_item_id" text null, "price_rows" text[] not null, "price_ids" text[] not null, "price_owner_ids" text[] not null, "fingerprint" text null, "applied" jsonb null, "skipped_save" text null, "synced_at" timestamptz not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_item_link_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_deleted_at" ON "erpnext_item_link" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_listing" ON "erpnext_item_link" ("listing") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_item_code" ON "erpnext_item_link" ("item_code") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_website_item" ON "erpnext_item_link" ("website_item") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_product_id" ON "erpnext_item_link" ("product_id") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_variant_id" ON "erpnext_item_link" ("variant_id") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "erpnext_reference" ("id" text not null, "kind" text check ("kind" in ('collection', 'category', 'price_list', 'picture')) not null, "key" text not null, "target" text not null, "source_created" text null, "adopted" boolean not null default false, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_reference_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_reference_deleted_at" ON "erpnext_reference" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_reference_kind_key" ON "erpnext_reference" ("kind", "key") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "erpnext_write" ("id" text not null, "doctype" text not null, "docname" text not null, "values" jsonb not null, "refused" boolean not null default false, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_write_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_write_deleted_at" ON "erpnext_write" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_write_docname" ON "erpnext_write" ("docname") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_item_link" cascade;`)

    this.addSql(`drop table if exists "erpnext_reference" cascade;`)

    this.addSql(`drop table if exists "erpnext_write" cascade;`)
  }
}
