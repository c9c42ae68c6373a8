import { fork } from "node:child_process"
import { on, once } from "node:events"
import { join } from "node:path"
import { noSchedules, type Rig } from "../../integration-tests/support/rig"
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

/** A backend on a fresh copy of the sample shop. */
export async function startMeasuredBackend(rig: Rig, env: Record<string, string>): Promise<Backend> {
  await rig.reset()
  const shop = await rig.openShop({ ...env, ...noSchedules() })
  const child = fork(join(ROOT, "benchmarks/erpnext/backend.ts"), {
    cwd: SERVER_DIR,
    env: {
      ...shop.backendEnv,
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
    catalogueDigest: () => digestOf(shop.databaseUrl),
    stop: () => (child.kill("SIGKILL"), once(child, "exit")),
  }
}
