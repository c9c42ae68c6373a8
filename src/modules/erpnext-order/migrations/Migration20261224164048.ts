import { Migration } from "@medusajs/framework/mikro-orm/migrations"

// The migration script move-erpnext-work-to-queue drops due_at, once it has read it.
export class Migration20261224164048 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `CREATE INDEX IF NOT EXISTS "IDX_erpnext_order_link_state" ON "erpnext_order_link" USING GIN ("state") WHERE deleted_at IS NULL;`,
    )
  }

  override async down(): Promise<void> {
    this.addSql(`drop index if exists "IDX_erpnext_order_link_state";`)
  }
}
