import { fork } from "node:child_process"
import { on, once } from "node:events"
import { join } from "node:path"
import { TEST_ADMIN } from "../../integration-tests/support/launcher"
import { ensureBuilt } from "../../scripts/build/ensure-built"
import { admin, backend } from "../../scripts/build/targets"
import { ensureAdmin } from "../../scripts/launcher/admin-account"
import { openShop } from "../../scripts/launcher/open-shop"
import { prepareDatabase } from "../../scripts/launcher/prepare-database"
import { Failure } from "../../scripts/lib/failure"
import { ROOT, SERVER_DIR } from "../../scripts/lib/paths"
import { query } from "../../scripts/postgres/query"
import type { Measured, Order } from "./backend"

export type Backend = {
  /** `onStart` runs between the preparation and the timed work. */
  measure(order: Order, onStart?: () => unknown): Promise<Measured>
  /** A digest of every row of the catalogue's tables, which any write changes. */
  catalogueDigest(): Promise<string>
  stop(): Promise<unknown>
}

async function digestOf(url: string): Promise<string> {
  const tables = await query<{ name: string }>(
    url,
    "select tablename as name from pg_tables where schemaname = 'public' and tablename ~ '^(product|price|inventory|image)' order by 1",
  )
  const digests = tables.map(
    ({ name }) => `(select count(*) || ':' || coalesce(sum(xmin::text::bigint), 0) from "${name}")`,
  )
  return (await query<{ digest: string }>(url, `select concat_ws(' ', ${digests.join()}) as digest`))[0].digest
}

/** A sample shop on the embedded PostgreSQL. Each backend that it starts gets a copy of that database. */
export async function openRig(dataDir: string, env: Record<string, string>): Promise<() => Promise<Backend>> {
  const later = `0 ${(new Date().getHours() + 12) % 24} * * *`
  const shop = await openShop({
    ...{ ...env, PATH: process.env.PATH, DATA_DIR: dataDir, ADMIN_PASSWORD: TEST_ADMIN.password },
    ...{ ERPNEXT_POLL_SCHEDULE: later, ERPNEXT_NIGHTLY_SCHEDULE: later },
  })
  for (const target of [backend, admin]) await ensureBuilt(target, shop.logDir)
  await prepareDatabase(shop)
  await ensureAdmin(shop, false)
  const urlOf = (database: string): string => new URL(database, shop.databaseUrl).href

  return async () => {
    await query(urlOf("postgres"), "drop database if exists bench with (force)")
    await query(urlOf("postgres"), "create database bench template medusa")
    const child = fork(join(ROOT, "benchmarks/erpnext/backend.ts"), {
      cwd: SERVER_DIR,
      env: {
        ...shop.backendEnv,
        DATABASE_URL: urlOf("bench"),
        LOG_LEVEL: "error",
        TSX_TSCONFIG_PATH: join(ROOT, "tsconfig.json"),
      },
    })
    const messages = on(child, "message", { close: ["exit"] })
    async function next(): Promise<unknown> {
      const { value, done } = await messages.next()
      if (done) throw new Failure("The backend stopped.")
      return value[0]
    }
    return {
      async measure(order, onStart) {
        await next()
        child.send(order)
        await next()
        await onStart?.()
        child.send("go")
        return (await next()) as Measured
      },
      catalogueDigest: () => digestOf(urlOf("bench")),
      stop: () => (child.kill("SIGKILL"), once(child, "exit")),
    }
  }
}
