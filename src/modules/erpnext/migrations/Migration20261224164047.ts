import { Migration } from "@medusajs/framework/mikro-orm/migrations"

// The migration script move-erpnext-work-to-queue drops erpnext_hint and erpnext_write.refused, once it has read them.
export class Migration20261224164047 extends Migration {
  override async up(): Promise<void> {
    this.addSql(`alter table if exists "erpnext_item_link" rename column "is_lead" to "is_main";`)
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_item_link_price_rows" ON "erpnext_item_link" USING GIN ("price_rows") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop index if exists "IDX_erpnext_item_link_price_rows";`)
    this.addSql(`alter table if exists "erpnext_item_link" rename column "is_main" to "is_lead";`)
  }
}
