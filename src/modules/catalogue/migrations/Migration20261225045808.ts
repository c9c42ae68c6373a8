import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261225045808 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "merchant_suite_catalogue_change" ("id" serial primary key, "tags" text[] not null, "product_ids" text[] not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null);`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_catalogue_change_deleted_at" ON "merchant_suite_catalogue_change" ("deleted_at") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "merchant_suite_known_handle" ("id" text not null, "handle" text not null, "record_id" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "merchant_suite_known_handle_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_known_handle_deleted_at" ON "merchant_suite_known_handle" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_known_handle_record_id" ON "merchant_suite_known_handle" ("record_id") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "merchant_suite_catalogue_change" cascade;`)

    this.addSql(`drop table if exists "merchant_suite_known_handle" cascade;`)
  }
}
