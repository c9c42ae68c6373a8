import { readFileSync } from "node:fs"
import { resolve } from "node:path"
import { originAliases } from "../origins"
import { readSettings, SETTING_NAMES } from "../settings"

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
  expect(readSettings({ PORT: "9001", STOREFRONT_URL: "https://Shop.example.com/" }).server).toMatchObject({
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

it.each([".env.template", "docs/configuration.md"])("lists every setting in %s", (file) => {
  const words = readFileSync(file, "utf8").split(/\W+/)
  expect(SETTING_NAMES.filter((name) => !words.includes(name))).toEqual([])
})
