import { startThrowawayPostgres } from "../../scripts/postgres/embedded"

/** One PostgreSQL server for all the HTTP specs. */
export default async function globalSetup() {
  const postgres = await startThrowawayPostgres()
  globalThis.testPostgres = postgres

  const url = new URL(postgres.url("postgres"))
  Object.assign(process.env, {
    // Medusa's test runner asks for TLS unless the host is spelled "localhost".
    DB_HOST: "localhost",
    DB_PORT: url.port,
    DB_USERNAME: url.username,
    DB_PASSWORD: url.password,
  })
}
