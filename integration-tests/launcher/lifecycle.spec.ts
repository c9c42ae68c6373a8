import { readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { createTempDir, memoryFolder } from "../../scripts/lib/temp-dir"
import { waitUntil } from "../../scripts/lib/wait"
import { isRunning, sendSignal } from "../../scripts/processes/identity"
import { launchBrowser, newPage, signInToDashboard } from "../support/browser"
import { freePorts, runLauncher } from "../support/launcher"
import { adminClient } from "../support/shop"
import { processTree } from "./processes"

// One shop goes through these tests in order, since a first start is slow.

const folder = createTempDir("lifecycle", memoryFolder())
const DATA_DIR = join(folder.path, "shop data")
const admin = { email: "owner@example.com", password: "" }
let env, launcher, backendUrl, firstOutput

const passwordIn = (output) => /Password +(\S+)/.exec(output)[1]
const find = (pattern) => processTree(launcher.pid).find(({ command }) => pattern.test(command))
const productIds = async (api) => (await api.admin.product.list({ order: "id" })).products.map(({ id }) => id)

function start(extraEnv = {}, args = []) {
  launcher = runLauncher({ ...env, ...extraEnv }, { args })
  return launcher.ready()
}

async function stillRunning(tree) {
  await waitUntil(() => !tree.some(isRunning), 30_000)
  return tree.filter(isRunning).map(({ command }) => command)
}

beforeAll(async () => {
  env = { DATA_DIR, ADMIN_EMAIL: admin.email, ...(await freePorts()) }
  backendUrl = `http://localhost:${env.PORT}`
})

afterAll(async () => {
  await launcher.stop()
  folder.remove()
})

it("finishes a first start that was cut short, sample shop included", async () => {
  launcher = runLauncher(env)
  await launcher.prints("Adding the sample shop")
  process.kill(-launcher.pid, "SIGKILL")

  firstOutput = await start()
  admin.password = passwordIn(firstOutput)

  expect(firstOutput).not.toContain("Migrating")
  expect(firstOutput).toContain(`${backendUrl}/app`)
  expect((await productIds(await adminClient(backendUrl, admin))).length).toBeGreaterThan(5)
  expect((await fetch(`http://localhost:${env.STOREFRONT_PORT}`)).status).toBe(200)
})

it.each(["localhost", "127.0.0.1"])("signs in with the printed password at %s", async (host) => {
  const browser = await launchBrowser()
  const page = await newPage(browser)
  await signInToDashboard(page, { backendUrl: `http://${host}:${env.PORT}`, admin }, "/app/settings/profile")
  await expect(page.getByText(admin.email).first().innerText()).resolves.toBe(admin.email)
  await browser.close()
})

it("keeps secrets in private files, and secrets and URLs out of the logs", async () => {
  await fetch(`${backendUrl}/app/invite?token=a-token-in-a-url`)
  await fetch(`http://localhost:${env.STOREFRONT_PORT}/?token=a-token-in-a-url`)
  const secrets = Object.values<string>(JSON.parse(readFileSync(join(DATA_DIR, "secrets.json"), "utf8")))
  const logs = readdirSync(join(DATA_DIR, "logs")).map((name) => readFileSync(join(DATA_DIR, "logs", name), "utf8"))

  expect(new Set(secrets).size).toBe(4)
  expect(logs.join()).toContain("Server is ready")
  for (const secret of [...secrets, admin.password, "a-token-in-a-url"]) expect(logs.join()).not.toContain(secret)
  for (const secret of secrets) expect(firstOutput).not.toContain(secret)
  for (const name of ["secrets.json", "admin-password.json"])
    expect(statSync(join(DATA_DIR, name)).mode & 0o777).toBe(0o600)
})

it("refuses a second start on the same data folder, and harms nothing", async () => {
  const servers = [find(/cli\.js start/), find(/bin\/postgres/)]

  const second = await runLauncher({ ...env, ...(await freePorts()) }).ended

  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Error: A shop is already running on .*\n$/) })
  expect(servers.every(isRunning)).toBe(true)
})

it("leaves no process behind on Ctrl-C, then starts again with nothing redone", async () => {
  const api = await adminClient(backendUrl, admin)
  const [deleted, ...kept] = await productIds(api)
  await api.admin.product.delete(deleted)
  const tree = processTree(launcher.pid)
  const programs = [find(/cli\.js start/), find(/next/), find(/bin\/postgres/)]

  expect(await launcher.stop()).toMatchObject({ code: 0, stderr: "" })
  expect(programs.filter(isRunning)).toEqual([])
  expect(await stillRunning(tree)).toEqual([])

  const output = await start({ ADMIN_EMAIL: "other@example.com", ADMIN_PASSWORD: "only for a first start" })
  expect(output.match(/(?<=✓ ).*(?= \()/g)).toEqual([
    "Starting the database",
    "Starting the backend and the storefront",
  ])
  expect(output).toContain(admin.email)
  expect(output).not.toContain(admin.password)
  expect(output).toContain("admin-password.json")
  expect(await productIds(api)).toEqual(kept)
})

it.each([
  ["npm", () => [launcher.pid]],
  ["the launcher", () => [find(/commands\/start\.ts/).pid]],
  ["the whole group", () => [-launcher.pid]],
  ["every process at once", () => processTree(launcher.pid).map(({ pid }) => pid)],
])("recovers with the data whole after kill -9 of %s", async (name, victims) => {
  const api = await adminClient(backendUrl, admin)
  const { customer } = await api.admin.customer.create({ email: `${name.replaceAll(" ", "-")}@example.com` })
  const tree = processTree(launcher.pid)

  for (const pid of victims()) sendSignal(pid, "SIGKILL")
  await start()

  expect((await api.admin.customer.retrieve(customer.id)).customer.email).toBe(customer.email)
  expect(await stillRunning(tree)).toEqual([])
})

it("says in one line that a server died, and stops the rest", async () => {
  const tree = processTree(launcher.pid)
  process.kill(find(/cli\.js start/).pid, "SIGKILL")

  const { code, stderr } = await launcher.ended

  expect(code).toBe(1)
  expect(stderr).toMatch(/^Error: The backend stopped: it was ended by SIGKILL\. See .*backend\.log\.\n$/)
  expect(await stillRunning(tree)).toEqual([])
})

it("gives a merchant who lost the password a new one", async () => {
  const password = passwordIn(await start({}, ["--reset-password"]))

  await expect(adminClient(backendUrl, { ...admin, password })).resolves.toBeDefined()
  await expect(adminClient(backendUrl, admin)).rejects.toMatchObject({ status: 401 })
})

it("stops its servers even when it is killed and never started again", async () => {
  const tree = processTree(launcher.pid)
  process.kill(-launcher.pid, "SIGKILL")
  expect(await stillRunning(tree)).toEqual([])
})
