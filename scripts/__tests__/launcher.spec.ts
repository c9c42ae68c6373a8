import { readSettings } from "../../src/config/settings"
import { storefrontOptions } from "../launcher/servers"
import { summary } from "../launcher/summary"

const secrets = { JWT_SECRET: "9f2c41d7be08a6534c1e7d90ab35f862", COOKIE_SECRET: "e17b03a9c58d4f62b7a0193ec4d86f25" }
const signIn = { email: "admin@example.com", generated: { password: "abcde", file: "note.json", shownBefore: true } }

it("shows a generated password again in a terminal, and not in output that is kept", () => {
  expect(summary(readSettings({}), signIn, [], true)).toMatch(/Password +abcde/)
  expect(summary(readSettings({}), signIn, [], false)).toMatch(/Password +kept in note\.json/)
})

it("warns when the admin's cookie could not be sent", () => {
  const warns = (BACKEND_URL) => summary(readSettings({ ...secrets, BACKEND_URL }), signIn, [], true).includes("Warning")
  expect(["http://example.com", "https://example.com", "http://127.0.0.1"].map(warns)).toEqual([true, false, false])
})

it("gives the storefront its addresses and no secret", () => {
  jest.replaceProperty(process, "env", { ...process.env, SOME_API_SECRET: "hunter2" })
  const settings = readSettings({ ...secrets, HOST: "::", BACKEND_URL: "https://api.example.com" })

  const { env } = storefrontOptions({ settings, logDir: "logs", backendEnv: { JWT_SECRET: "hunter2" } }, "start")

  expect(env).toMatchObject({ BACKEND_URL: "https://api.example.com", BACKEND_INTERNAL_URL: "http://[::1]:9000" })
  expect(JSON.stringify(env)).not.toContain("hunter2")
})
