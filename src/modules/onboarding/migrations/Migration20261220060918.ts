import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261220060918 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `alter table if exists "onboarding_sample_record" drop constraint if exists "onboarding_sample_record_kind_key_unique";`,
    )
    this.addSql(
      `create table if not exists "onboarding_sample_record" ("id" text not null, "kind" text check ("kind" in ('order', 'customer', 'product', 'collection', 'category')) not null, "key" text not null, "fingerprint" text null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "onboarding_sample_record_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_onboarding_sample_record_deleted_at" ON "onboarding_sample_record" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE UNIQUE INDEX IF NOT EXISTS "IDX_onboarding_sample_record_kind_key_unique" ON "onboarding_sample_record" ("kind", "key") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "onboarding_state" ("id" text not null, "current_step" text check ("current_step" in ('create_product', 'preview_product', 'create_order', 'setup_finished')) null, "is_complete" boolean not null default false, "product_id" text null, "order_id" text null, "cart_id" text null, "counts_from" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "onboarding_state_pkey" primary key ("id"), constraint onboarding_state_single_row check (id = 'onboarding'));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_onboarding_state_deleted_at" ON "onboarding_state" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "onboarding_sample_record" cascade;`)

    this.addSql(`drop table if exists "onboarding_state" cascade;`)
  }
}
