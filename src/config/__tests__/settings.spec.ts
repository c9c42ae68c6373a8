import { readFileSync } from "node:fs"
import { resolve } from "node:path"
import { clusterProblem } from "../deployment"
import { originAliases } from "../origins"
import { readSettings, SETTING_NAMES } from "../settings"

const SECRETS = { JWT_SECRET: "9f2c41d7be08a6534c1e7d90ab35f862", COOKIE_SECRET: "e17b03a9c58d4f62b7a0193ec4d86f25" }

function errorFor(env) {
  try {
    readSettings(env)
  } catch (error) {
    return error.message
  }
}

it("needs no setting, and takes a blank one for unset", () => {
  const settings = readSettings({ PORT: "", DATABASE_URL: " " })

  expect(settings.server).toEqual({
    host: "127.0.0.1",
    port: 9000,
    storefrontPort: 8000,
    backendUrl: "http://localhost:9000",
    storefrontUrl: "http://localhost:8000",
  })
  expect(settings.storage).toEqual({ dataDir: resolve(".data"), databaseUrl: undefined })
})

it("derives a URL from its port, and drops a given URL's trailing slash", () => {
  expect(readSettings({ ...SECRETS, PORT: "9001", STOREFRONT_URL: "https://Shop.example.com/" }).server).toMatchObject({
    backendUrl: "http://localhost:9001",
    storefrontUrl: "https://shop.example.com",
  })
})

it.each([
  ["PORT", "90.5"],
  ["PORT", "70000"],
  ["STOREFRONT_PORT", "9000"],
  ["HOST", "http://localhost"],
  ["BACKEND_URL", "localhost:9000"],
  ["BACKEND_URL", "https://example.com/api"],
  ["STOREFRONT_URL", "https://user:hunter2@example.com"],
  ["DATABASE_URL", "mysql://user:hunter2@localhost/shop"],
  ["DATABASE_URL", "postgres://user:hunter2@localhost"],
  ["DATABASE_URL", "postgres://user:hun#ter2@localhost/shop"],
  ["JWT_SECRET", "hunter2"],
  ["REDIS_URL", "localhost:6379"],
  ["REDIS_URL", "redis://:hun#ter2@localhost"],
  ["MEDUSA_WORKER_MODE", "both"],
  ["S3_ACL", "sometimes"],
  ["ADMIN_EMAIL", "nobody"],
  ["PUBLISHABLE_KEY", "sk_hunter2"],
])("names %s in one line, without its value %s", (name, value) => {
  const message = errorFor({ [name]: value })

  expect(message).toMatch(new RegExp(`^${name} must .*\\.$`))
  expect(message).not.toContain(value)
})

it("names every wrong setting at once", () => {
  expect(errorFor({ PORT: "x", ADMIN_EMAIL: "x" })).toMatch(/^PORT must .* ADMIN_EMAIL must .*$/)
})

it("allows loopback's other names for a loopback URL only", () => {
  expect(originAliases("http://127.0.0.1")).toEqual(["http://localhost", "http://127.0.0.1", "http://[::1]"])
  expect(originAliases("https://localhost.example.com")).toEqual(["https://localhost.example.com"])
})

describe("a public address", () => {
  const open = { BACKEND_URL: "https://admin.example.com" }

  it.each(["BACKEND_URL", "STOREFRONT_URL"])("in %s needs the secrets to be set", (name) => {
    expect(errorFor({ [name]: "http://192.168.1.20" })).toMatch(/^JWT_SECRET must be set.*COOKIE_SECRET must.*openssl/)
    expect(errorFor({ [name]: "http://192.168.1.20", ...SECRETS })).toBeUndefined()
    expect(errorFor({ [name]: "http://shop.localhost" })).toBeUndefined()
  })

  it.each([
    ["JWT_SECRET", "a".repeat(40)],
    ["JWT_SECRET", "x7Kq2mZp".repeat(4)],
    ["COOKIE_SECRET", "supersecret-and-then-some-more-letters"],
    ["AUTH_MFA_ENCRYPTION_KEY", "please-change-me-before-going-live-1"],
    ["ADMIN_PASSWORD", "hunter2"],
  ])("refuses %s=%s, which localhost allows", (name, value) => {
    const message = errorFor({ ...open, ...SECRETS, [name]: value })

    expect(message).toMatch(new RegExp(`^${name} is too easy to guess`))
    expect(message).not.toContain(value)
    expect(errorFor({ [name]: value })).toBeUndefined()
  })
})

it("names what a server or a worker must share with the others", () => {
  const problem = (env) => clusterProblem(readSettings({ ...SECRETS, REDIS_URL: "redis://localhost", ...env }))

  expect(problem({})).toBeUndefined()
  expect(problem({ MEDUSA_WORKER_MODE: "worker" })).toMatch(/^DATABASE_URL, AUTH_MFA_ENCRYPTION_KEY must be set/)
})

it("takes S3 with keys or with the machine's role, but not half set up", () => {
  const bucket = { S3_BUCKET: "shop", S3_REGION: "eu-west-1", S3_FILE_URL: "https://files.example.com/" }

  expect(readSettings({ ...bucket, S3_ACL: "false" }).s3).toEqual({
    ...{ bucket: "shop", region: "eu-west-1", file_url: "https://files.example.com" },
    ...{ authentication_method: "s3-iam-role", acl: false },
  })
  expect(errorFor({ ...bucket, S3_ACCESS_KEY_ID: "key" })).toMatch(/^S3_SECRET_ACCESS_KEY must be set too/)
  expect(errorFor({ S3_ENDPOINT: "http://localhost:9100" })).toMatch(/^S3_BUCKET must be set too/)
})

it.each([".env.template", "docs/configuration.md"])("lists every setting in %s", (file) => {
  const words = readFileSync(file, "utf8").split(/\W+/)
  expect(SETTING_NAMES.filter((name) => !words.includes(name))).toEqual([])
})

const STRIPE = { STRIPE_SECRET_KEY: "sk_test_a", STRIPE_PUBLISHABLE_KEY: "pk_test_a", STRIPE_WEBHOOK_SECRET: "whsec_a" }

it.each([
  [{ STRIPE_WEBHOOK_SECRET: "" }, "STRIPE_WEBHOOK_SECRET must be set too"],
  [{ STRIPE_PUBLISHABLE_KEY: "sk_test_a" }, "STRIPE_PUBLISHABLE_KEY must be Stripe's publishable key"],
  [{ STRIPE_PUBLISHABLE_KEY: "pk_live_a" }, "must both be test keys, or both live keys"],
])("refuses Stripe's settings with %j", (wrong, message) => {
  expect(() => readSettings({ ...STRIPE, ...wrong })).toThrow(message)
})
