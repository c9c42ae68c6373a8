import { join } from "node:path"
import { parseArgs } from "node:util"
import { type Environment, readSettings, type Settings } from "../../src/config/settings"
import { ensureBuilt } from "../build/ensure-built"
import { admin, backend, storefront } from "../build/targets"
import { ROOT } from "../lib/paths"
import { takeTurns } from "../postgres/take-turns"
import { runCommand } from "../processes/lifetime"
import { ensureAdmin, takeSignIn } from "./admin-account"
import { readEnvFile } from "./env-file"
import { openShop } from "./open-shop"
import { checkPorts, checkSettings, claimDataDir } from "./preflight"
import { prepareDatabase } from "./prepare-database"
import { serveBuilds, startWorker } from "./servers"
import { isWorker, type Shop } from "./shop"
import { summary, type SummaryRow } from "./summary"
import { serveSources } from "./watch"

/** Something that runs in the launcher's process beside the shop, such as a simulator, and ends with it. */
export type ExtraService = (settings: Settings) => Promise<{
  env: Environment
  summary: SummaryRow
  /** A further stage, once the database is ready and before the servers start. */
  prepare?: (shop: Shop) => Promise<void>
}>

export type LaunchOptions = {
  watch?: boolean
  /** Wins over the environment and `.env`. */
  env?: Environment
  services?: ExtraService[]
}

async function prepare(shop: Shop, { watch = false, resetPassword = false }): Promise<void> {
  const buildPages = async (): Promise<void> => {
    for (const target of [admin, storefront]) await ensureBuilt(target, shop.logDir)
  }
  const prepareData = (): Promise<void> => prepareDatabase(shop).then(() => ensureAdmin(shop, resetPassword))
  await ensureBuilt(backend, shop.logDir)
  await Promise.all([takeTurns(shop.databaseUrl, prepareData), watch || isWorker(shop.settings) || buildPages()])
}

async function runShop({ watch, env: overrides, services = [] }: LaunchOptions): Promise<void> {
  const { values: flags } = parseArgs({ options: { "reset-password": { type: "boolean" } } })
  const env = { ...readEnvFile(join(ROOT, ".env")), ...process.env, ...overrides }
  const settings = readSettings(env)
  checkSettings(settings)
  await claimDataDir(settings.storage.dataDir)
  await checkPorts(settings)

  const extras = await Promise.all(services.map((start) => start(settings)))
  const shop = await openShop(extras.reduce((all, extra) => ({ ...all, ...extra.env }), env))
  await prepare(shop, { watch, resetPassword: flags["reset-password"] })
  for (const extra of extras) await extra.prepare?.(shop)

  // A first start takes minutes, in which a port can have been taken.
  await checkPorts(settings)
  const servers = await (isWorker(settings) ? startWorker(shop) : watch ? serveSources(shop) : serveBuilds(shop))
  const extraRows = extras.map((extra) => extra.summary)
  console.log(summary(shop.settings, await takeSignIn(shop), extraRows, process.stdout.isTTY))

  const vital = shop.databaseServer ? [shop.databaseServer, ...servers] : servers
  throw await Promise.race(vital.map((child) => child.failure("stopped")))
}

/** Runs the shop until it is interrupted or one of its programs ends. */
export function launch(options: LaunchOptions = {}): void {
  runCommand(() => runShop(options), { interruptedCode: 0 })
}
