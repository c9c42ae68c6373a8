import { Redis } from "ioredis"
import { errorCode, Failure } from "../lib/failure"

function explain(error: unknown, { hostname, port }: URL): string {
  const server = `${hostname}:${port || 6379}`
  const message = error instanceof Error ? error.message : String(error)
  const code = errorCode(error)
  if (code === "ECONNREFUSED") return `nothing answers at ${server}. Start Redis there, or correct the host and port`
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return `the host ${hostname} was not found. Check its spelling`
  if (/NOAUTH|WRONGPASS/.test(message)) return `${server} refused the user name or password`
  if (/time(d )?out/i.test(message))
    return `${server} did not answer in time. Check the host, the port and any firewall`
  return `connecting to ${server} failed: ${message.split("\n")[0].replace(/\.$/, "")}`
}

/** Medusa would log the refusal and then wait for Redis for good. */
export async function checkRedis(url: string): Promise<void> {
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null, commandTimeout: 10_000 })
  let cause: unknown
  redis.on("error", (error) => (cause ??= error))
  try {
    await redis.connect()
    await redis.ping()
    if (cause) throw cause
  } catch (error) {
    throw new Failure(`REDIS_URL: ${explain(cause ?? error, new URL(url))}.`)
  } finally {
    redis.disconnect()
  }
}
