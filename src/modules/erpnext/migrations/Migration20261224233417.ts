import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224233417 extends Migration {
  // A shop that is already selling keeps its prices until the merchant turns this on.
  override async up(): Promise<void> {
    this.addSql(
      `insert into "erpnext_value" ("id", "json") select 'setting:pricing_rules', 'false' where exists (select 1 from "erpnext_value" where "id" in ('connected_at', 'catalogue')) or exists (select 1 from "erpnext_item_link") on conflict ("id") do nothing;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`delete from "erpnext_value" where "id" = 'setting:pricing_rules';`)
  }
}
