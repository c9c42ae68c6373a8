import { watch } from "node:fs"
import { join } from "node:path"
import { ROOT } from "../lib/paths"
import { Child, type ChildOptions } from "../processes/child"
import { backendOptions, startInOrder, storefrontOptions } from "./servers"
import type { Shop } from "./shop"

const BACKEND_SOURCE = /^(?!admin\/)(?!.*(__tests__|(^|\/)\.)).*\.(ts|json)$/

function inDevelopment(options: ChildOptions, env: NodeJS.ProcessEnv = {}): Child {
  return new Child({ ...options, env: { ...options.env, ...env, NODE_ENV: "development" }, logFile: undefined })
}

/**
 * Serves the sources, with their output in the terminal. Vite and Next reload their own parts.
 * `medusa develop` watches the whole project, and would restart the backend on every edit of the storefront.
 */
export async function serveSources(shop: Shop): Promise<Child[]> {
  const startBackend = (): Child =>
    inDevelopment({ ...backendOptions(shop), cwd: ROOT }, { HMR_BIND_HOST: shop.settings.server.host })
  const servers = await startInOrder(shop, startBackend, () => inDevelopment(storefrontOptions(shop, "dev")))

  let restarts = Promise.resolve()
  let timer: NodeJS.Timeout | undefined
  const restartFor = (file: string): void => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      restarts = restarts.then(async () => {
        console.log(`${file} changed; restarting the backend.`)
        await servers.backend.stop()
        servers.backend = startBackend()
      })
    }, 300)
  }
  watch(
    join(ROOT, "src"),
    { recursive: true },
    (_, file) => file && BACKEND_SOURCE.test(file) && restartFor(`src/${file}`),
  )
  watch(ROOT, (_, file) => file === "medusa-config.ts" && restartFor(file))

  // A backend that fails on a half-written file comes back with the next save.
  return [servers.storefront]
}
