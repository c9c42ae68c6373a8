import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224231951 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "erpnext_comparison" ("id" text not null, "display_id" integer not null, "placed_at" timestamptz not null, "currency_code" text not null, "email" text null, "sales_order" text null, "result" text check ("result" in ('agrees', 'differs', 'sending', 'skipped')) not null, "differences" jsonb not null, "compared_at" timestamptz not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_comparison_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_comparison_deleted_at" ON "erpnext_comparison" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_comparison_placed_at" ON "erpnext_comparison" ("placed_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_comparison_result" ON "erpnext_comparison" ("result") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "erpnext_order_run" ("id" text not null, "kind" text check ("kind" in ('compare', 'dry_run', 'send')) not null, "status" text check ("status" in ('running', 'succeeded', 'stopped', 'failed')) not null default 'running', "placed_from" timestamptz not null, "placed_before" timestamptz not null, "cursor" text null, "done" integer not null default 0, "total" integer not null, "report" jsonb null, "error" text null, "finished_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_order_run_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_order_run_deleted_at" ON "erpnext_order_run" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_order_run_kind_status" ON "erpnext_order_run" ("kind", "status") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `alter table if exists "erpnext_order_link" add column if not exists "booked" jsonb null, add column if not exists "refund_offer" jsonb null;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_comparison" cascade;`)

    this.addSql(`drop table if exists "erpnext_order_run" cascade;`)

    this.addSql(
      `alter table if exists "erpnext_order_link" drop column if exists "booked", drop column if exists "refund_offer";`,
    )
  }
}
