import { Migration } from "@medusajs/framework/mikro-orm/migrations";

export class Migration20261224110759 extends Migration {

  override async up(): Promise<void> {
    this.addSql(`alter table if exists "erpnext_party_link" add column if not exists "chosen" text null;`);
  }

  override async down(): Promise<void> {
    this.addSql(`alter table if exists "erpnext_party_link" drop column if exists "chosen";`);
  }

}
