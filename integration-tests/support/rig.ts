import { mkdtempSync } from "node:fs"
import { join } from "node:path"
import { ensureBuilt } from "../../scripts/build/ensure-built"
import { admin, backend } from "../../scripts/build/targets"
import { openShop } from "../../scripts/launcher/open-shop"
import { loadSecrets } from "../../scripts/launcher/secrets"
import { backendOptions, untilHealthy } from "../../scripts/launcher/servers"
import { freePort } from "../../scripts/lib/ports"
import { createTempDir } from "../../scripts/lib/temp-dir"
import { startPostgres } from "../../scripts/postgres/embedded"
import { query } from "../../scripts/postgres/query"
import { Child } from "../../scripts/processes/child"
import { NO_LIMITS } from "./launcher"
import { copyTemplate } from "./shop-template"

export type Rig = Awaited<ReturnType<typeof openRig>>

/** Schedules that do not come up while a test or a benchmark runs. */
export function noSchedules() {
  const later = `0 ${(new Date().getHours() + 12) % 24} * * *`
  return { ERPNEXT_POLL_SCHEDULE: later, ERPNEXT_NIGHTLY_SCHEDULE: later }
}

/** The sample shop on a PostgreSQL of its own, for processes that share it as they would an external database. */
export async function openRig() {
  const folder = createTempDir("rig")
  await copyTemplate("sample", folder.path)
  for (const target of [backend, admin]) await ensureBuilt(target, join(folder.path, "logs"))
  const secrets = loadSecrets(join(folder.path, "data"))
  const files = { directory: join(folder.path, "data/postgres"), logFile: join(folder.path, "postgres.log") }
  const port = await freePort()
  const start = () => startPostgres({ ...files, password: secrets.database }, { port })

  const rig = {
    folder: folder.path,
    postgres: await start(),
    startPostgres: async () => (rig.postgres = await start()),
    /** What every process of the shop must have in common. */
    env: {
      DATABASE_URL: "",
      JWT_SECRET: secrets.jwt,
      COOKIE_SECRET: secrets.cookie,
      AUTH_MFA_ENCRYPTION_KEY: secrets.mfa,
    },
    sql: (text: string, values?: unknown[]) => query(rig.env.DATABASE_URL, text, values),

    /** Back to the sample shop. Stop every backend first. */
    async reset() {
      await query(rig.postgres.url("postgres"), "drop database if exists shop with (force)")
      await query(rig.postgres.url("postgres"), "create database shop template medusa")
    },

    /** What `npm start` would pass to the built backend. */
    async openShop(env: Record<string, string>) {
      const PORT = String(await freePort())
      return openShop({
        PATH: process.env.PATH,
        DATA_DIR: mkdtempSync(join(folder.path, "machine-")),
        PORT,
        ...NO_LIMITS,
        ...rig.env,
        ...env,
      })
    },

    /** A backend without the launcher around it, so that it can be killed and started again on the same port. */
    async startBackend(env: Record<string, string>) {
      const shop = await rig.openShop(env)
      const { host, port } = shop.settings.server
      const server = {
        url: `http://${host}:${port}`,
        shop,
        logFile: backendOptions(shop).logFile,
        child: undefined as Child,
        async start() {
          server.child = await untilHealthy(new Child(backendOptions(shop)), host, port)
          return server
        },
        kill: () => killed(server.child),
      }
      return server.start()
    },

    close: () => rig.postgres.stop().then(folder.remove),
  }
  rig.env.DATABASE_URL = rig.postgres.url("shop")
  await rig.reset()
  return rig
}

export function killed(child: Child) {
  if (child.isRunning) process.kill(child.pid, "SIGKILL")
  return child.ended
}
