import { causeIn } from "../processes/log-cause"

const medusa = (level, message) => JSON.stringify({ level, message })

it("finds the cause under a bundler's headlines", () => {
  const output =
    "✗ Build failed in 4s\nBuild failed with 1 error:\n\n\x1b[31m[UNRESOLVED_IMPORT]\x1b[0m No './x'\n  at build"
  expect(causeIn(output, "first")).toBe("[UNRESOLVED_IMPORT] No './x'")
})

it("reads Medusa's log, and hides a password in a URL", () => {
  const output = [medusa("info", "no error yet"), medusa("error", "Cannot reach postgres://shop:p@ss@db/shop.\nstack")]
  expect(causeIn(output.join("\n"), "first")).toBe("Cannot reach postgres://shop:***@db/shop")
})

it("blames a server's end on its last error", () => {
  const output = `${medusa("error", "An old request failed")}\nTypeError: x is not a function\n    at y\nNode.js v24`
  expect(causeIn(output, "last")).toBe("TypeError: x is not a function")
})

it("takes a short run's last words when none of them is an error", () => {
  expect(causeIn("starting\ninitdb: user does not exist\n", "first")).toBe("initdb: user does not exist")
})

it("names no cause when a server's output has none", () => {
  expect(causeIn("Ready in 2s\n", "last")).toBeUndefined()
})
