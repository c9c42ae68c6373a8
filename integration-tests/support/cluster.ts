import { join } from "node:path"
import { connectTo } from "./clients"
import { freePorts, runLauncher } from "./launcher"
import { startRedis } from "./redis"
import { openRig } from "./rig"

export type Cluster = Awaited<ReturnType<typeof startCluster>>

/**
 * Redis, PostgreSQL, and an `npm start` for a worker and for each server, which brings its storefront.
 * The first server's addresses are the shop's public ones.
 */
export async function startCluster(serverCount: number, settings: Record<string, string>) {
  const rig = await openRig()
  const redis = await startRedis(rig.folder)
  const ports = await Promise.all(Array.from({ length: serverCount + 1 }, freePorts))
  const urls = ports.map(({ PORT, STOREFRONT_PORT }) => ({
    BACKEND_URL: `http://localhost:${PORT}`,
    STOREFRONT_URL: `http://localhost:${STOREFRONT_PORT}`,
  }))
  const launchers = ports.map((own, index) =>
    runLauncher({
      ...{ ...rig.env, ...urls[0], ...settings, ...own },
      REDIS_URL: redis.url,
      DATA_DIR: join(rig.folder, `machine-${index}`),
      MEDUSA_WORKER_MODE: index < serverCount ? "server" : "worker",
    }),
  )
  const stop = async () => {
    await Promise.all(launchers.map((launcher) => launcher.stop()))
    await redis.server.stop()
    await rig.close()
  }

  try {
    await Promise.all(launchers.map((launcher) => launcher.ready()))
    const servers = await Promise.all(
      urls
        .slice(0, -1)
        .map(async (own) => ({ ...(await connectTo(own.BACKEND_URL)), storefrontUrl: own.STOREFRONT_URL })),
    )
    return { rig, redis, servers, worker: urls.at(-1), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
