import { setTimeout as pause } from "node:timers/promises"
import type { ConfigModule, Logger, MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { Redis, type RedisOptions } from "ioredis"
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRedis } from "rate-limiter-flexible"
import type { Allowance } from "./limits"

const REDIS_TIMEOUT_MS = 1000

/** The counter of a name. It is in Redis where there is one, and in this process while that does not answer. */
export type Counters = (name: string, allowance: Allowance) => RateLimiterAbstract

async function connect(url: string, options: RedisOptions | undefined, logger: Logger): Promise<Redis> {
  const impatient = { lazyConnect: true, enableOfflineQueue: false, maxRetriesPerRequest: 0 }
  const redis = new Redis(url, {
    ...options,
    ...impatient,
    commandTimeout: REDIS_TIMEOUT_MS,
    socketTimeout: REDIS_TIMEOUT_MS,
  })
  let isDown = false
  redis.on("connect", () => redis.stream.unref())
  redis.on("ready", () => (isDown = false))
  redis.on("error", () => {
    if (!isDown) logger.warn("Redis does not answer, so until it does each server counts the rate limits by itself.")
    isDown = true
  })
  await Promise.race([redis.connect().catch(() => undefined), pause(REDIS_TIMEOUT_MS, undefined, { ref: false })])
  return redis
}

export function countersOn(redis?: Redis, prefix = ""): Counters {
  const made = new Map<string, RateLimiterAbstract>()
  return (name, { points, seconds }) => {
    const create = (): RateLimiterAbstract => {
      const options = { keyPrefix: `${prefix}rate-limit:${name}`, points, duration: seconds }
      const insuranceLimiter = new RateLimiterMemory(options)
      return redis ? new RateLimiterRedis({ ...options, storeClient: redis, insuranceLimiter }) : insuranceLimiter
    }
    const counter = made.get(name) ?? create()
    made.set(name, counter)
    return counter
  }
}

const opened = new WeakMap<ConfigModule, Promise<Counters>>()

export function countersOf(container: MedusaContainer): Promise<Counters> {
  const config = container.resolve(ContainerRegistrationKeys.CONFIG_MODULE)
  const open = async (): Promise<Counters> => {
    const { redisUrl, redisOptions, redisPrefix } = config.projectConfig
    const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
    return countersOn(redisUrl ? await connect(redisUrl, redisOptions as RedisOptions, logger) : undefined, redisPrefix)
  }
  const counters = opened.get(config) ?? open()
  opened.set(config, counters)
  return counters
}
