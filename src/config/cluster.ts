import { z } from "@medusajs/framework/zod"
import { urlWith } from "../helpers/option-fields"

const REDIS_URL_MESSAGE =
  "must look like redis://:password@host:6379 or rediss://…, with any @ / # or ? in the password percent-encoded"

const redisUrl = urlWith(["redis", "rediss"], REDIS_URL_MESSAGE).refine((value) => {
  const { hostname, pathname, hash } = new URL(value)
  return hostname && /^(\/\d*)?$/.test(pathname) && !hash
}, REDIS_URL_MESSAGE)

export const clusterSettings = z
  .object({
    REDIS_URL: redisUrl.optional(),
    MEDUSA_WORKER_MODE: z.enum(["shared", "server", "worker"], "must be shared, server or worker").default("shared"),
  })
  .transform((env) => ({ redisUrl: env.REDIS_URL, workerMode: env.MEDUSA_WORKER_MODE }))
