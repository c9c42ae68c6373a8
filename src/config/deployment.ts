import { isPublic } from "./origins"
import type { Settings } from "./settings"

const GENERATE = "Generate one with: openssl rand -hex 32."
const PLACEHOLDER = /secret|password|change.?me|example|0123456789|qwerty/i

function isWeak(secret: string, shortest: number): boolean {
  const isRepetition = (secret + secret).indexOf(secret, 1) < secret.length
  return secret.length < shortest || new Set(secret).size < 7 || isRepetition || PLACEHOLDER.test(secret)
}

function unset(values: Record<string, string | undefined>): string[] {
  return Object.keys(values).filter((name) => !values[name])
}

/** For the launcher alone, because Medusa's own commands, such as db:migrate, call themselves a server too. */
export function clusterProblem({ cluster, storage, secrets }: Settings): string | undefined {
  const missing = unset({
    DATABASE_URL: storage.databaseUrl,
    REDIS_URL: cluster.redisUrl,
    JWT_SECRET: secrets.jwt,
    COOKIE_SECRET: secrets.cookie,
    AUTH_MFA_ENCRYPTION_KEY: secrets.mfa,
  })
  if (cluster.workerMode === "shared" || !missing.length) return undefined
  return `${missing.join(", ")} must be set, the same on every machine, because MEDUSA_WORKER_MODE is ${cluster.workerMode}.`
}

export function secretProblems({ server, secrets, erpnext, firstAdmin }: Settings): string[] {
  if (!isPublic(server.backendUrl) && !isPublic(server.storefrontUrl)) return []
  const missing = unset({ JWT_SECRET: secrets.jwt, COOKIE_SECRET: secrets.cookie })
  const given: [name: string, secret: string | undefined, shortest: number][] = [
    ["JWT_SECRET", secrets.jwt, 32],
    ["COOKIE_SECRET", secrets.cookie, 32],
    ["AUTH_MFA_ENCRYPTION_KEY", secrets.mfa, 32],
    ["ERPNEXT_WEBHOOK_SECRET", erpnext.webhookSecret, 16],
    ["ADMIN_PASSWORD", firstAdmin.password, 12],
  ]
  const weak = given.filter(([, secret, shortest]) => secret && isWeak(secret, shortest))
  const problems = [
    ...missing.map((name) => `${name} must be set for a shop with a public address.`),
    ...weak.map(([name]) => `${name} is too easy to guess for a shop with a public address.`),
  ]
  return problems.length ? [...problems, GENERATE] : []
}
