import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261220070100 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "erpnext_quote" ("id" text not null, "display_id" serial, "status" text check ("status" in ('requested', 'ready', 'accepted', 'declined', 'withdrawn')) not null default 'requested', "customer_id" text not null, "email" text null, "currency_code" text not null, "request" jsonb not null, "quotation" text null, "offer" text null, "revision" integer not null default 0, "mailed_revision" integer not null default 0, "expires_at" timestamptz null, "order_id" text null, "due_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_quote_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_quote_deleted_at" ON "erpnext_quote" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_quote_customer_id" ON "erpnext_quote" ("customer_id") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_quote_quotation" ON "erpnext_quote" ("quotation") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_quote_due_at" ON "erpnext_quote" ("due_at") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_quote" cascade;`)
  }
}
