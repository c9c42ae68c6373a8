import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261220060936 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `alter table if exists "storefront_design_version" drop constraint if exists "storefront_design_version_design_id_number_unique";`,
    )
    this.addSql(
      `alter table if exists "storefront_design_schedule" drop constraint if exists "storefront_design_schedule_design_id_unique";`,
    )
    this.addSql(
      `create table if not exists "storefront_design" ("id" text not null, "name" text not null, "revision" integer not null default 1, "document" text not null, "checksum" text not null, "published_checksum" text null, "published_at" timestamptz null, "is_live" boolean not null default false, "saved_at" timestamptz not null, "author_id" text null, "author_name" text null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "storefront_design_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_storefront_design_deleted_at" ON "storefront_design" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE UNIQUE INDEX IF NOT EXISTS "IDX_storefront_design_one_live" ON "storefront_design" ("is_live") WHERE is_live AND deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "storefront_design_schedule" ("id" text not null, "publish_at" timestamptz not null, "document" text not null, "checksum" text not null, "css" text not null, "author_id" text null, "author_name" text null, "design_id" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "storefront_design_schedule_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE UNIQUE INDEX IF NOT EXISTS "IDX_storefront_design_schedule_design_id_unique" ON "storefront_design_schedule" ("design_id") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_storefront_design_schedule_deleted_at" ON "storefront_design_schedule" ("deleted_at") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `create table if not exists "storefront_design_version" ("id" text not null, "number" integer not null, "document" text not null, "checksum" text not null, "css" text not null, "author_id" text null, "author_name" text null, "design_id" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "storefront_design_version_pkey" primary key ("id"));`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_storefront_design_version_design_id" ON "storefront_design_version" ("design_id") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_storefront_design_version_deleted_at" ON "storefront_design_version" ("deleted_at") WHERE deleted_at IS NULL;`,
    )
    this.addSql(
      `CREATE UNIQUE INDEX IF NOT EXISTS "IDX_storefront_design_version_design_id_number_unique" ON "storefront_design_version" ("design_id", "number") WHERE deleted_at IS NULL;`,
    )

    this.addSql(
      `alter table if exists "storefront_design_schedule" add constraint "storefront_design_schedule_design_id_foreign" foreign key ("design_id") references "storefront_design" ("id") on update cascade on delete cascade;`,
    )

    this.addSql(
      `alter table if exists "storefront_design_version" add constraint "storefront_design_version_design_id_foreign" foreign key ("design_id") references "storefront_design" ("id") on update cascade on delete cascade;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(
      `alter table if exists "storefront_design_schedule" drop constraint if exists "storefront_design_schedule_design_id_foreign";`,
    )

    this.addSql(
      `alter table if exists "storefront_design_version" drop constraint if exists "storefront_design_version_design_id_foreign";`,
    )

    this.addSql(`drop table if exists "storefront_design" cascade;`)

    this.addSql(`drop table if exists "storefront_design_schedule" cascade;`)

    this.addSql(`drop table if exists "storefront_design_version" cascade;`)
  }
}
