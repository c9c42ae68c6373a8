import { Migration } from "@medusajs/framework/mikro-orm/migrations";

export class Migration20261220062828 extends Migration {

  override async up(): Promise<void> {
    this.addSql(`alter table if exists "erpnext_failure" drop constraint if exists "erpnext_failure_kind_key_unique";`);
    this.addSql(`create table if not exists "erpnext_failure" ("id" text not null, "kind" text not null, "key" text not null, "severity" text check ("severity" in ('error', 'warning')) not null default 'error', "title" text not null, "message" text not null, "advice" text null, "doctype" text null, "docname" text null, "admin_path" text null, "attempts" integer not null default 1, "retry_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_failure_pkey" primary key ("id"));`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_failure_deleted_at" ON "erpnext_failure" ("deleted_at") WHERE deleted_at IS NULL;`);
    this.addSql(`CREATE UNIQUE INDEX IF NOT EXISTS "IDX_erpnext_failure_kind_key_unique" ON "erpnext_failure" ("kind", "key") WHERE deleted_at IS NULL;`);

    this.addSql(`create table if not exists "erpnext_hint" ("id" text not null, "doctype" text not null, "name" text not null, "action" text check ("action" in ('saved', 'trashed')) not null, "data" jsonb not null, "attempts" integer not null default 0, "due_at" timestamptz not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_hint_pkey" primary key ("id"));`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_hint_deleted_at" ON "erpnext_hint" ("deleted_at") WHERE deleted_at IS NULL;`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_hint_doctype_due_at" ON "erpnext_hint" ("doctype", "due_at") WHERE deleted_at IS NULL;`);

    this.addSql(`create table if not exists "erpnext_run" ("id" text not null, "kind" text check ("kind" in ('full', 'changes')) not null, "trigger" text check ("trigger" in ('manual', 'nightly', 'poll')) not null, "dry_run" boolean not null default false, "status" text check ("status" in ('queued', 'running', 'succeeded', 'failed')) not null default 'queued', "counts" jsonb not null, "done" integer not null default 0, "total" integer null, "cursor" text null, "attempts" integer not null default 0, "held_removals" integer not null default 0, "confirmed_removals" integer not null default 0, "samples" jsonb null, "error" text null, "started_at" timestamptz null, "finished_at" timestamptz null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_run_pkey" primary key ("id"));`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_run_deleted_at" ON "erpnext_run" ("deleted_at") WHERE deleted_at IS NULL;`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_run_status" ON "erpnext_run" ("status") WHERE deleted_at IS NULL;`);

    this.addSql(`create table if not exists "erpnext_value" ("id" text not null, "json" text not null, "created_at" timestamptz not null default now(), "updated_at" timestamptz not null default now(), "deleted_at" timestamptz null, constraint "erpnext_value_pkey" primary key ("id"));`);
    this.addSql(`CREATE INDEX IF NOT EXISTS "IDX_erpnext_value_deleted_at" ON "erpnext_value" ("deleted_at") WHERE deleted_at IS NULL;`);
  }

  override async down(): Promise<void> {
    this.addSql(`drop table if exists "erpnext_failure" cascade;`);

    this.addSql(`drop table if exists "erpnext_hint" cascade;`);

    this.addSql(`drop table if exists "erpnext_run" cascade;`);

    this.addSql(`drop table if exists "erpnext_value" cascade;`);
  }

}
