import type { InputConfigModules } from "@medusajs/framework/types"
import type { Settings } from "./settings"
import { uploadFolders } from "./storage"

// One at a time, which is the default, would let a slow subscriber hold up every other event and job.
const AT_ONCE = { concurrency: 10 }

/** None without Redis: Medusa then keeps events, workflows, locks and the cache in memory. */
export function redisModules({ cluster: { redisUrl } }: Settings): InputConfigModules {
  if (!redisUrl) return []
  const lockOptions = { redisUrl, maximumRetryInterval: 200 }
  return [
    { resolve: "@medusajs/medusa/cache-redis", options: { redisUrl } },
    {
      resolve: "@medusajs/medusa/event-bus-redis",
      options: { redisUrl, workerOptions: AT_ONCE, jobOptions: { removeOnFail: { count: 1000 } } },
    },
    { resolve: "@medusajs/medusa/workflow-engine-redis", options: { redis: { redisUrl, jobWorkerOptions: AT_ONCE } } },
    {
      resolve: "@medusajs/medusa/locking",
      options: {
        providers: [{ resolve: "@medusajs/medusa/locking-redis", id: "redis", is_default: true, options: lockOptions }],
      },
    },
  ]
}

export function fileModules({ s3, storage, server }: Settings): InputConfigModules {
  const { uploadDir, privateUploadDir } = uploadFolders(storage.dataDir)
  const folders = {
    upload_dir: uploadDir,
    private_upload_dir: privateUploadDir,
    backend_url: `${server.backendUrl}/static`,
  }
  const provider = s3
    ? { resolve: "@medusajs/medusa/file-s3", id: "s3", options: s3 }
    : { resolve: "@medusajs/medusa/file-local", id: "local", options: folders }
  return [{ resolve: "@medusajs/medusa/file", options: { providers: [provider] } }]
}

/** None without Stripe: Medusa then has manual payment alone. */
export function paymentModules({ stripe }: Settings): InputConfigModules {
  const provider = { resolve: "./src/providers/stripe", id: "stripe", options: stripe }
  return stripe ? [{ resolve: "@medusajs/medusa/payment", options: { providers: [provider] } }] : []
}
