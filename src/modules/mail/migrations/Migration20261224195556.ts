import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224195556 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table if not exists "merchant_suite_alert" ("id" text not null, "message" text not null, "path" text not null, "mailed_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "merchant_suite_alert_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_alert_deleted_at" ON "merchant_suite_alert" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_alert_mailed_at" ON "merchant_suite_alert" ("mailed_at") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "merchant_suite_mail_value" ("id" text not null, "json" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "merchant_suite_mail_value_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_mail_value_deleted_at" ON "merchant_suite_mail_value" ("deleted_at") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "merchant_suite_queued_mail" ("id" text not null, "status" text check ("status" in ('waiting', 'refused', 'sent', 'skipped')) not null, "to" text not null, "template" text not null, "letter" jsonb null, "error" text null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "merchant_suite_queued_mail_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_queued_mail_deleted_at" ON "merchant_suite_queued_mail" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_merchant_suite_queued_mail_status_to" ON "merchant_suite_queued_mail" ("status", "to") WHERE status in ('waiting', 'refused') AND deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "merchant_suite_alert" cascade;`)

    this.addSql(`drop table if exists "merchant_suite_mail_value" cascade;`)

    this.addSql(`drop table if exists "merchant_suite_queued_mail" cascade;`)
  }
}
