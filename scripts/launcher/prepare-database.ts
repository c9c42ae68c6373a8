import { relative } from "node:path"
import { fingerprint, sourceFiles } from "../build/sources"
import { ROOT } from "../lib/paths"
import { query } from "../postgres/query"
import { runMedusa } from "./medusa"
import type { Shop } from "./shop"
import { readState, writeState } from "./state"

const SHAPES_DATABASE = /^src\/(links|search|migration-scripts|.+\/migrations)\//

/** The lock file stands for Medusa's own migrations, and the configuration for the list of modules. */
export function schemaFiles(): string[] {
  const own = sourceFiles(["src"]).filter((file) => SHAPES_DATABASE.test(relative(ROOT, file)))
  return [...own, ...sourceFiles(["package-lock.json", "medusa-config.ts"])]
}

async function isBlank(url: string): Promise<boolean> {
  return (await query(url, "select where to_regclass('mikro_orm_migrations') is null")).length > 0
}

/** Migrates if need be, and gives a new embedded database its sample shop. A start that was cut short carries on. */
export async function prepareDatabase(shop: Shop): Promise<void> {
  const url = shop.databaseUrl
  const state = await readState(url)
  const isEmbedded = !shop.settings.storage.databaseUrl
  const isNew = await isBlank(url)
  const wantsSample = isEmbedded && (isNew || state.sample_shop === "pending")
  if (wantsSample) await writeState(url, "sample_shop", "pending")

  const schema = fingerprint(schemaFiles())
  if (isNew || state.migrated_for !== schema) {
    // The safe flags answer Medusa's questions with "keep the data".
    await runMedusa(shop, "Migrating the database", ["db:migrate", "--execute-safe-links", "--execute-safe-search"])
    await writeState(url, "migrated_for", schema)
  }

  if (wantsSample) {
    await runMedusa(shop, "Adding the sample shop", ["exec", "./src/scripts/seed-sample-shop.js"])
    await writeState(url, "sample_shop", "added")
  }
}
