import { join } from "node:path"
import { errorCode, Failure } from "../lib/failure"
import { stage } from "../lib/progress"
import { startPostgres } from "../postgres/embedded"
import { query } from "../postgres/query"
import type { Child } from "../processes/child"

export type Database = { url: string; server?: Child }

export function startEmbeddedDatabase(dataDir: string, password: string, logDir: string): Promise<Database> {
  return stage("Starting the database", async () => {
    const logFile = join(logDir, "postgres.log")
    const { url, server } = await startPostgres({ directory: join(dataDir, "postgres"), password, logFile })
    const existing = await query(url("postgres"), "select from pg_database where datname = 'medusa'")
    if (existing.length === 0) await query(url("postgres"), "create database medusa")
    return { url: url("medusa"), server }
  })
}

function explain(error: unknown, { hostname, port, pathname }: URL): string {
  const server = `${hostname}:${port || 5432}`
  const message = error instanceof Error ? error.message : String(error)
  const code = errorCode(error)
  if (code === "ECONNREFUSED")
    return `nothing answers at ${server}. Start PostgreSQL there, or correct the host and port`
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return `the host ${hostname} was not found. Check its spelling`
  if (code === "28P01" || /password must be/.test(message)) return `${server} refused the user name or password`
  if (code === "3D000") return `${server} has no database "${pathname.slice(1)}". Create it, or correct the name`
  if (/timeout/i.test(message)) return `${server} did not answer in time. Check the host, the port and any firewall`
  return `connecting to ${server} failed: ${message.split("\n")[0]}`
}

export async function checkExternalDatabase(url: string): Promise<Database> {
  const [{ allowed }] = await query<{ allowed: boolean }>(
    url,
    "select has_schema_privilege('public', 'create') as allowed",
  ).catch((error: unknown) => {
    throw new Failure(`DATABASE_URL: ${explain(error, new URL(url))}.`)
  })
  if (!allowed) throw new Failure("DATABASE_URL: its user may not create tables. Make that user the database's owner.")
  return { url }
}
