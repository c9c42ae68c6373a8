import { join } from "node:path"
import { type Environment, readSettings } from "../../src/config/settings"
import { NO_TELEMETRY } from "../lib/environment"
import { ROOT } from "../lib/paths"
import type { Child } from "../processes/child"
import { checkExternalDatabase, startEmbeddedDatabase } from "./database"
import { checkRedis } from "./redis"
import { loadSecrets } from "./secrets"
import type { Shop } from "./shop"

/** Gets the secrets and the database ready. `databaseServer` is the embedded one. */
export async function openShop(env: Environment): Promise<Shop & { databaseServer?: Child }> {
  const settings = readSettings(env)
  const { dataDir, databaseUrl } = settings.storage
  const logDir = join(dataDir, "logs")
  const secrets = loadSecrets(dataDir)
  if (settings.cluster.redisUrl) await checkRedis(settings.cluster.redisUrl)
  const database = await (databaseUrl
    ? checkExternalDatabase(databaseUrl)
    : startEmbeddedDatabase(settings.storage, secrets.database, logDir))

  const backendEnv = {
    ...env,
    ...NO_TELEMETRY,
    NODE_ENV: "production",
    NODE_COMPILE_CACHE: join(ROOT, ".medusa/compile-cache"),
    // Medusa's default level logs every request's URL, and a URL can carry a token.
    LOG_LEVEL: "info",
    DATA_DIR: dataDir,
    DATABASE_URL: database.url,
    JWT_SECRET: settings.secrets.jwt ?? secrets.jwt,
    COOKIE_SECRET: settings.secrets.cookie ?? secrets.cookie,
    AUTH_MFA_ENCRYPTION_KEY: settings.secrets.mfa ?? secrets.mfa,
    ADMIN_PASSWORD: undefined,
  }
  return { settings, logDir, backendEnv, databaseUrl: database.url, databaseServer: database.server }
}
