import { Redis } from "ioredis"
import { Failure } from "../lib/failure"
import { connectionProblem, type Service, WRONG_PASSWORD } from "./connection-problem"

const REDIS: Service = {
  name: "Redis",
  defaultPort: 6379,
  refusal: (message) => (/NOAUTH|WRONGPASS/.test(message) ? WRONG_PASSWORD : undefined),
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
    throw new Failure(`REDIS_URL: ${connectionProblem(REDIS, url, cause ?? error)}.`)
  } finally {
    redis.disconnect()
  }
}
