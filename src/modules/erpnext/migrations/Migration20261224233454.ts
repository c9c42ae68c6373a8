import { Migration } from "@medusajs/framework/mikro-orm/migrations";

export class Migration20261224233454 extends Migration {

  override async up(): Promise<void> {
    this.addSql(`create table if not exists "erpnext_sales_unit" ("id" text not null, "variant_id" text not null, "uom" text null, "size" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_sales_unit_pkey" primary key ("id"));`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_sales_unit_deleted_at" ON "erpnext_sales_unit" ("deleted_at") WHERE deleted_at IS NULL;`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_sales_unit_variant_id" ON "erpnext_sales_unit" ("variant_id") WHERE deleted_at IS NULL;`);

    // A shop that is already selling keeps its prices, shipping charges and categories until the merchant turns these on.
    this.addSql(`insert into "erpnext_value" ("id", "json") select * from (values ('setting:sales_units', 'false'), ('setting:item_details', 'false'), ('setting:unshipped_services', 'false'), ('setting:product_source', '"website_items"')) as "settings" where exists (select 1 from "erpnext_value" where "id" in ('connected_at', 'catalogue')) or exists (select 1 from "erpnext_item_link") on conflict ("id") do nothing;`);
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_sales_unit" cascade;`);
  }

}
