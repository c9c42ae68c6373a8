import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224233100 extends Migration {
  override async up(): Promise<void> {
    // A shop that is already selling keeps its documents as they are until the merchant turns these on.
    this.addSql(
      `insert into "erpnext_value" ("id", "json") select unnest(array['setting:order_details', 'setting:stripe_details']), 'false' where exists (select 1 from "erpnext_value" where "id" in ('connected_at', 'catalogue')) or exists (select 1 from "erpnext_item_link") on conflict ("id") do nothing;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`delete from "erpnext_value" where "id" in ('setting:order_details', 'setting:stripe_details');`)
  }
}
