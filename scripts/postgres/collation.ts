import { escapeIdentifier } from "pg"
import { query } from "./query"

/**
 * Builds of PostgreSQL come with different versions of ICU, which may sort text differently. An index that another
 * version sorted can then miss rows, so it is rebuilt. The new version is recorded last, in case this is cut short.
 */
export async function refreshCollations(url: (database: string) => string): Promise<void> {
  const outdated = await query<{ name: string }>(
    url("postgres"),
    "select datname as name from pg_database where datallowconn and datcollversion <> pg_database_collation_actual_version(oid)",
  )
  for (const { name } of outdated) {
    await query(url(name), "reindex database")
    await query(url(name), `alter database ${escapeIdentifier(name)} refresh collation version`)
  }
}
