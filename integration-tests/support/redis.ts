import { join } from "node:path"
import { checkRedis } from "../../scripts/launcher/redis"
import { freePort } from "../../scripts/lib/ports"
import { Child } from "../../scripts/processes/child"

/** The `redis-server` on PATH, with a password and the persistence that docs/deployment.md asks for. */
export async function startRedis(folder: string) {
  const port = String(await freePort())
  const url = `redis://:a-password@127.0.0.1:${port}`
  const options = { port, bind: "127.0.0.1", dir: folder, requirepass: "a-password", appendonly: "yes", save: "" }
  const command = ["redis-server", ...Object.entries(options).flatMap(([name, value]) => [`--${name}`, value])]
  const name = "redis-server, which this needs on PATH (Debian: apt-get install redis-server),"

  const redis = {
    url,
    server: undefined as Child,
    async start() {
      redis.server = new Child({ name, command, logFile: join(folder, "redis.log") })
      await redis.server.waitUntilReady(() =>
        checkRedis(url).then(
          () => true,
          () => false,
        ),
      )
      return redis
    },
  }
  return redis.start()
}
