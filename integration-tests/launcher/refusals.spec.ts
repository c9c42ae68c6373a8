import { once } from "node:events"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { join } from "node:path"
import { createTempDir } from "../../scripts/lib/temp-dir"
import { startThrowawayPostgres } from "../../scripts/postgres/embedded"
import { query } from "../../scripts/postgres/query"
import { freePorts, runLauncher } from "../support/launcher"

const folder = createTempDir("refusals")
afterAll(folder.remove)

/** The one line with which a start is refused. */
async function refusal(env) {
  const { code, stdout, stderr } = await runLauncher({ DATA_DIR: folder.path, ...(await freePorts()), ...env }).ended
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" })
  expect(stderr).toMatch(/^Error: .*\n$/)
  return stderr
}

it.each(["PORT", "STOREFRONT_PORT"])("names %s when its port is taken", async (variable) => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()

  const line = await refusal({ [variable]: String(port) }).finally(() => server.close())

  expect(line).toContain(`Port ${port} is taken`)
  expect(line).toContain(`set ${variable} to`)
})

it.each([
  ["PORT", "ninety"],
  ["DESIGN_FILE", join(folder.path, "missing.json")],
  ["DATA_DIR", join(__filename, "data")],
])("names %s when it is wrong", async (variable, value) => {
  expect(await refusal({ [variable]: value })).toContain(`Error: ${variable} must`)
})

it("does not open a public address without secrets, or start a worker that would be on its own", async () => {
  expect(await refusal({ BACKEND_URL: "https://admin.example.com" })).toContain("JWT_SECRET must be set")
  expect(await refusal({ MEDUSA_WORKER_MODE: "worker" })).toContain("DATABASE_URL, REDIS_URL")
})

it("names a REDIS_URL at which nothing answers, without its password", async () => {
  const line = await refusal({ REDIS_URL: `redis://:hunter2@127.0.0.1:${(await freePorts()).PORT}` })

  expect(line).toContain("REDIS_URL: nothing answers")
  expect(line).not.toContain("hunter2")
})

it("does not replace damaged secrets", async () => {
  const DATA_DIR = join(folder.path, "damaged")
  mkdirSync(DATA_DIR)
  writeFileSync(join(DATA_DIR, "secrets.json"), '{"jwt": "half a sec')

  expect(await refusal({ DATA_DIR })).toContain("secrets.json is damaged")
  expect(readFileSync(join(DATA_DIR, "secrets.json"), "utf8")).toBe('{"jwt": "half a sec')
})

describe("a wrong DATABASE_URL", () => {
  let postgres
  beforeAll(async () => (postgres = await startThrowawayPostgres()))
  afterAll(() => postgres.stop())

  async function expectRefusal(parts, cause) {
    const url = Object.assign(new URL(postgres.url("postgres")), parts)
    const line = await refusal({ DATABASE_URL: url.href })
    expect(line).toContain("Error: DATABASE_URL")
    expect(line).toContain(cause)
    expect(line).not.toContain(url.password)
  }

  it("with a bad password", () => expectRefusal({ password: "not-the-one" }, "refused the user name or password"))

  it("with a missing database", () => expectRefusal({ pathname: "/shop" }, 'has no database "shop"'))

  it("with a user who may not create tables", async () => {
    await query(postgres.url("postgres"), "create user reader password 'reads-only'")
    await expectRefusal({ username: "reader", password: "reads-only" }, "may not create tables")
  })

  it("with a server that has stopped", async () => {
    await postgres.server.stop()
    await expectRefusal({}, "nothing answers at 127.0.0.1:")
  })
})
