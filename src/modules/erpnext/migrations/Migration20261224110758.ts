import { Migration } from "@medusajs/framework/mikro-orm/migrations";

export class Migration20261224110758 extends Migration {

  override async up(): Promise<void> {
    this.addSql(`create table if not exists "erpnext_finding" ("id" text not null, "kind" text not null, "scope" text not null, "title" text not null, "detail" text null, "doctype" text null, "docname" text null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_finding_pkey" primary key ("id"));`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_finding_deleted_at" ON "erpnext_finding" ("deleted_at") WHERE deleted_at IS NULL;`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_finding_kind_scope" ON "erpnext_finding" ("kind", "scope") WHERE deleted_at IS NULL;`);

    this.addSql(`alter table if exists "erpnext_reference" add column if not exists "source_version" text null;`);

    this.addSql(`alter table if exists "erpnext_write" add column if not exists "skipped" boolean not null default false;`);

    // A shop that is already selling keeps its tax until the merchant turns this on.
    this.addSql(`insert into "erpnext_value" ("id", "json") select 'setting:item_taxes', 'false' where exists (select 1 from "erpnext_value" where "id" in ('connected_at', 'catalogue')) or exists (select 1 from "erpnext_item_link") on conflict ("id") do nothing;`);
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_finding" cascade;`);

    this.addSql(`alter table if exists "erpnext_reference" drop column if exists "source_version";`);

    this.addSql(`alter table if exists "erpnext_write" drop column if exists "skipped";`);
  }

}
