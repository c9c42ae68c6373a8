import { join } from "node:path"
import type { Settings } from "../../src/config/settings"
import { Failure } from "../lib/failure"
import { stage } from "../lib/progress"
import { startPostgres } from "../postgres/embedded"
import { query } from "../postgres/query"
import type { Child } from "../processes/child"
import { connectionProblem, type Service, WRONG_PASSWORD } from "./connection-problem"

export type Database = { url: string; server?: Child }

export function startEmbeddedDatabase(
  { dataDir, postgresBinDir }: Settings["storage"],
  password: string,
  logDir: string,
): Promise<Database> {
  return stage("Starting the database", async () => {
    const cluster = { directory: join(dataDir, "postgres"), password, logFile: join(logDir, "postgres.log") }
    const { url, server } = await startPostgres(cluster, { binDir: postgresBinDir })
    const existing = await query(url("postgres"), "select from pg_database where datname = 'medusa'")
    if (existing.length === 0) await query(url("postgres"), "create database medusa")
    return { url: url("medusa"), server }
  })
}

const POSTGRES: Service = {
  name: "PostgreSQL",
  defaultPort: 5432,
  refusal(message, code, { pathname }) {
    if (code === "28P01" || /password must be/.test(message)) return WRONG_PASSWORD
    return code === "3D000" ? `has no database "${pathname.slice(1)}". Create it, or correct the name` : undefined
  },
}

export async function checkExternalDatabase(url: string): Promise<Database> {
  const [{ allowed }] = await query<{ allowed: boolean }>(
    url,
    "select has_schema_privilege('public', 'create') as allowed",
  ).catch((error: unknown) => {
    throw new Failure(`DATABASE_URL: ${connectionProblem(POSTGRES, url, error)}.`)
  })
  if (!allowed) throw new Failure("DATABASE_URL: its user may not create tables. Make that user the database's owner.")
  return { url }
}
