import { startThrowawayPostgres } from "../../scripts/postgres/embedded"

/** One PostgreSQL server for the whole run. Jest calls this once for all the projects that name it. */
export default async function globalSetup() {
  const postgres = await startThrowawayPostgres()
  globalThis.testPostgres = postgres

  const url = new URL(postgres.url("postgres"))
  Object.assign(process.env, {
    TEST_POSTGRES_URL: url.href,
    // Medusa's test runner asks for TLS unless the host is spelled "localhost".
    DB_HOST: "localhost",
    DB_PORT: url.port,
    DB_USERNAME: url.username,
    DB_PASSWORD: url.password,
  })
}
