import { randomBytes } from "node:crypto"
import { join } from "node:path"
import { errorCode, Failure } from "../lib/failure"
import { freePort } from "../lib/ports"
import { createTempDir, memoryFolder } from "../lib/temp-dir"
import { Child } from "../processes/child"
import { type Cluster, clusterCommand, DATABASE_USER, prepareCluster } from "./cluster"
import { refreshCollations } from "./collation"
import { query } from "./query"
import { prepareRuntime } from "./runtime"

export type Postgres = { server: Child; url: (database: string) => string; stop: () => Promise<void> }

type Options = { durable?: boolean; port?: number; binDir?: string }

const INVALID_PASSWORD = "28P01"

async function accepts(url: string): Promise<boolean> {
  try {
    await query(url, "select 1")
    return true
  } catch (error) {
    if (errorCode(error) !== INVALID_PASSWORD) return false
    throw new Failure("The embedded database refused its password. Restore the secrets.json that was made with it.")
  }
}

/** Serves a data folder, which is created if need be, on a free loopback port. */
export async function startPostgres(
  cluster: Cluster,
  { durable = true, port: chosenPort = 0, binDir }: Options = {},
): Promise<Postgres> {
  const runtime = prepareRuntime(binDir)
  await prepareCluster(runtime, cluster, durable)

  const port = chosenPort || (await freePort())
  const options = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", "log_checkpoints=off"]
  // A failed statement can hold customers' data, which does not belong in a log.
  options.push("log_min_error_statement=panic", "log_error_verbosity=terse")
  // Only some builds have the compiler, and it costs a shop's short queries more than it saves.
  options.push("jit=off")
  if (!durable)
    options.push("fsync=off", "full_page_writes=off", "max_connections=300", "wal_level=minimal", "max_wal_senders=0")

  const args = options.flatMap((option) => ["-c", option])
  const server = new Child(clusterCommand(runtime, cluster, "postgres", args))
  void server.ended.then(runtime.dispose)
  const url = (database: string): string =>
    `postgres://${DATABASE_USER}:${encodeURIComponent(cluster.password)}@127.0.0.1:${port}/${database}`

  await server.waitUntilReady(() => accepts(url("postgres")))
  await refreshCollations(url)
  return { server, url, stop: () => server.stop() }
}

/** A server in a temporary folder, for tests and tools. */
export async function startThrowawayPostgres(): Promise<Postgres> {
  const folder = createTempDir("database", memoryFolder())
  const cluster = {
    directory: join(folder.path, "postgres"),
    password: randomBytes(16).toString("hex"),
    logFile: join(folder.path, "postgres.log"),
  }
  const postgres = await startPostgres(cluster, { durable: false })
  return { ...postgres, stop: () => postgres.stop().then(folder.remove) }
}
