import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261220070058 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "erpnext_order_link" ("id" text not null, "sales_order" text null, "state" jsonb null, "handled" text[] not null default '{}', "due_at" timestamptz null, "submitted_at" timestamptz null, "read_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_order_link_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_order_link_deleted_at" ON "erpnext_order_link" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_order_link_sales_order" ON "erpnext_order_link" ("sales_order") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_order_link_due_at" ON "erpnext_order_link" ("due_at") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "erpnext_party_link" ("id" text not null, "doctype" text check ("doctype" in ('Customer', 'Lead')) not null, "name" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_party_link_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_party_link_deleted_at" ON "erpnext_party_link" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_order_link" cascade;`)

    this.addSql(`drop table if exists "erpnext_party_link" cascade;`)
  }
}
