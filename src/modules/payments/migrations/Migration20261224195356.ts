import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224195356 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "merchant_suite_card_payment" ("id" text not null, "payment_collection_id" text not null, "order_id" text null, "state" text check ("state" in ('processing', 'held', 'paid', 'canceled', 'lapsed', 'failed', 'released')) not null, "amount" text not null, "method" text null, "capture_before" timestamptz null, "release_reason" text null, "dispute" text null, "problem" text null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "merchant_suite_card_payment_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_card_payment_deleted_at" ON "merchant_suite_card_payment" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_card_payment_payment_collection_id" ON "merchant_suite_card_payment" ("payment_collection_id") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_card_payment_order_id" ON "merchant_suite_card_payment" ("order_id") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_card_payment_created_at" ON "merchant_suite_card_payment" ("created_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_card_payment_updated_at" ON "merchant_suite_card_payment" ("updated_at") WHERE problem IS NOT NULL AND deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "merchant_suite_payment_setting" ("id" text not null, "capture" text check ("capture" in ('at_once', 'on_shipping')) not null default 'at_once', "manual_name" text not null default '', "manual_instructions" text not null default '', "webhook_accepted_at" timestamptz null, "refused_secret" text null, "events_read_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "merchant_suite_payment_setting_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_payment_setting_deleted_at" ON "merchant_suite_payment_setting" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "merchant_suite_card_payment" cascade;`)

    this.addSql(`drop table if exists "merchant_suite_payment_setting" cascade;`)
  }
}
