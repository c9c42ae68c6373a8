import { isIPv6 } from "node:net"
import { join } from "node:path"
import { plainEnvironment } from "../lib/environment"
import { MEDUSA_CLI, NEXT_CLI, SERVER_DIR, STOREFRONT_DIR } from "../lib/paths"
import { stage } from "../lib/progress"
import { Child, type ChildOptions } from "../processes/child"
import type { Shop } from "./shop"

/** Where a server bound to `host` is reached from this machine. */
export function localUrl(host: string, port: number): string {
  const address = { "0.0.0.0": "127.0.0.1", "::": "::1" }[host] ?? host
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`
}

function answers(url: string): Promise<boolean> {
  return fetch(url, { method: "HEAD", redirect: "manual", signal: AbortSignal.timeout(30_000) }).then(
    () => true,
    () => false,
  )
}

export function backendOptions({ settings, backendEnv, logDir }: Shop): ChildOptions {
  const { host, port } = settings.server
  return {
    name: "The backend",
    command: [process.execPath, MEDUSA_CLI, "start", "--host", host, "--port", String(port)],
    cwd: SERVER_DIR,
    env: backendEnv,
    logFile: join(logDir, "backend.log"),
  }
}

export function storefrontOptions({ settings, logDir }: Shop, command: "start" | "dev"): ChildOptions {
  const { host, port, storefrontPort, backendUrl, storefrontUrl } = settings.server
  return {
    name: "The storefront",
    command: [process.execPath, NEXT_CLI, command, "--hostname", host, "--port", String(storefrontPort)],
    cwd: STOREFRONT_DIR,
    env: {
      ...plainEnvironment(),
      BACKEND_URL: backendUrl,
      BACKEND_INTERNAL_URL: localUrl(host, port),
      STOREFRONT_URL: storefrontUrl,
      PUBLISHABLE_KEY: settings.storefront.publishableKey,
      DESIGN_FILE: settings.storefront.designFile,
    },
    logFile: join(logDir, "storefront.log"),
  }
}

export async function untilHealthy(child: Child, host: string, port: number): Promise<Child> {
  await child.waitUntilReady(() => answers(`${localUrl(host, port)}/health`))
  return child
}

/** The storefront comes second: without a backend it would greet visitors with the starter design and no products. */
export async function startInOrder(
  { settings }: Shop,
  startBackend: () => Child,
  startStorefront: () => Child,
): Promise<{ backend: Child; storefront: Child }> {
  const { host, port, storefrontPort } = settings.server
  const backend = await untilHealthy(startBackend(), host, port)
  return { backend, storefront: await untilHealthy(startStorefront(), host, storefrontPort) }
}

/** Serves the production builds. Resolves to the programs whose end must end the shop. */
export async function serveBuilds(shop: Shop): Promise<Child[]> {
  const startBackend = (): Child => new Child(backendOptions(shop))
  const startStorefront = (): Child => new Child(storefrontOptions(shop, "start"))
  return Object.values(
    await stage("Starting the backend and the storefront", () => startInOrder(shop, startBackend, startStorefront)),
  )
}

export async function startWorker(shop: Shop): Promise<Child[]> {
  const { host, port } = shop.settings.server
  const start = (): Promise<Child> =>
    untilHealthy(new Child({ ...backendOptions(shop), name: "The worker" }), host, port)
  return [await stage("Starting the worker", start)]
}
