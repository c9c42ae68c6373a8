import { NO_TELEMETRY } from "../lib/environment"
import { runInForeground } from "../lib/foreground"
import { MEDUSA_CLI } from "../lib/paths"
import { startThrowawayPostgres } from "../postgres/embedded"
import { query } from "../postgres/query"
import { runCommand } from "../processes/lifetime"

runCommand(async () => {
  const postgres = await startThrowawayPostgres()
  await query(postgres.url("postgres"), "create database medusa")
  process.exitCode = runInForeground([MEDUSA_CLI, "db:generate", ...process.argv.slice(2)], {
    ...NO_TELEMETRY,
    DATABASE_URL: postgres.url("medusa"),
  })
  await postgres.stop()
})
