import Medusa from "@medusajs/js-sdk"
import { createTempDir, memoryFolder } from "../../scripts/lib/temp-dir"
import { freePorts, runLauncher, TEST_ADMIN } from "./launcher"
import { copyTemplate, type DatabaseKind, openStorage } from "./shop-template"

export type Shop = Awaited<ReturnType<typeof startShop>>

type ShopOptions = {
  /** Settings on top of the harness's own. Give PORT and STOREFRONT_PORT if the URLs must be known beforehand. */
  env?: Record<string, string>
  /** "sample" is the embedded database after its first start; "empty" is a migrated one behind DATABASE_URL. */
  database?: DatabaseKind
  script?: string
}

/** Medusa's SDK, signed in: `api.admin.product.list()`, or `api.client.fetch(path, { method, body })`. */
export async function adminClient(backendUrl: string, credentials = TEST_ADMIN) {
  const api = new Medusa({ baseUrl: backendUrl, auth: { type: "jwt", jwtTokenStorageMethod: "memory" } })
  await api.auth.login("user", "emailpass", credentials)
  return api
}

async function launchShop({ env = {}, database = "sample", script }: ShopOptions) {
  const folder = createTempDir("shop", memoryFolder())
  await copyTemplate(database, folder.path)
  const storage = await openStorage(database, folder.path)
  const settings: Record<string, string> = { ...storage.env, ...(await freePorts()), ...env }
  const launcher = runLauncher(settings, { script })
  const stop = async () => {
    await launcher.stop()
    await storage.close()
    folder.remove()
  }
  const output = await launcher.ready().catch((error) => stop().then(() => Promise.reject(error)))

  return {
    backendUrl: settings.BACKEND_URL ?? `http://localhost:${settings.PORT}`,
    storefrontUrl: settings.STOREFRONT_URL ?? `http://localhost:${settings.STOREFRONT_PORT}`,
    admin: TEST_ADMIN,
    dataDir: settings.DATA_DIR,
    output,
    stop,
  }
}

function runningShop({ TEST_BACKEND_URL, TEST_STOREFRONT_URL, TEST_ADMIN_PASSWORD, TEST_DATA_DIR }: NodeJS.ProcessEnv) {
  return {
    backendUrl: TEST_BACKEND_URL,
    storefrontUrl: TEST_STOREFRONT_URL ?? "http://localhost:8000",
    admin: { ...TEST_ADMIN, password: TEST_ADMIN_PASSWORD ?? TEST_ADMIN.password },
    dataDir: TEST_DATA_DIR ?? ".data",
    output: "",
    stop: async () => undefined,
  }
}

/** Starts a shop of its own with `npm start`, or with TEST_BACKEND_URL set uses one that already runs, as it is. */
export async function startShop(options: ShopOptions = {}) {
  const shop = process.env.TEST_BACKEND_URL ? runningShop(process.env) : await launchShop(options)
  return { ...shop, api: await adminClient(shop.backendUrl, shop.admin) }
}
