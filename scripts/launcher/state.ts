import { query } from "../postgres/query"

// Kept in the database and not in the data folder, so that it stays true when the database is replaced or restored.

type Key = "migrated_for" | "sample_shop"

export async function readState(url: string): Promise<Partial<Record<Key, string>>> {
  await query(url, "create table if not exists launcher_state (key text primary key, value text not null)")
  const rows = await query<{ key: Key; value: string }>(url, "select key, value from launcher_state")
  return Object.fromEntries(rows.map(({ key, value }) => [key, value]))
}

export async function writeState(url: string, key: Key, value: string): Promise<void> {
  await query(url, "insert into launcher_state values ($1, $2) on conflict (key) do update set value = $2", [
    key,
    value,
  ])
}
