import { Migration } from "@medusajs/framework/mikro-orm/migrations";

const OFF = {
  invoice_on: '"never"',
  book_deliveries: "false",
  book_refunds: "false",
  book_returns: "false",
  book_edits: "false",
  book_cancellations: "false",
  book_on_event_date: "false",
  take_returns: "false",
  offer_refunds: "false",
  invoice_downloads: "false",
};

export class Migration20261224233000 extends Migration {

  // A shop that is already connected gets no new kinds of documents until the merchant turns them on.
  override async up(): Promise<void> {
    for (const [key, json] of Object.entries(OFF)) {
      this.addSql(`insert into "erpnext_value" ("id", "json") select 'setting:${key}', '${json}' where exists (select 1 from "erpnext_value" where "id" = 'connected_at') on conflict ("id") do nothing;`);
    }
  }

  override async down(): Promise<void> {}

}
