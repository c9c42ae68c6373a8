import { execFileSync } from "node:child_process"
import { useFolder } from "./folder"

const write = useFolder()
const lock = (packages) => JSON.stringify({ packages })

const PACKAGES = { "node_modules/a": { version: "1.0.0" } }
const LOCKED = { "package-lock.json": lock({ "": {}, ...PACKAGES, "node_modules/for-mac": { optional: true } }) }
const INSTALLED = { ...LOCKED, "node_modules/.package-lock.json": lock(PACKAGES), "node_modules/node/bin/node": "" }

it.each([
  ["a bare clone", LOCKED, "ci"],
  ["a finished install", INSTALLED, "nothing"],
  ["an install by hand that was cut short", { ...LOCKED, "node_modules/node/bin/node": "" }, "ci"],
  ["an install without its scripts", { ...LOCKED, "node_modules/.package-lock.json": lock(PACKAGES) }, "ci"],
  ["an update that was cut short", { ...INSTALLED, ".medusa/installing": "" }, "ci"],
  ["a new version", { ...INSTALLED, "package-lock.json": lock({ "node_modules/a": { version: "2.0.0" } }) }, "install"],
  ["a new package", { ...INSTALLED, "package-lock.json": lock({ ...PACKAGES, "node_modules/b": {} }) }, "install"],
])("knows what %s needs", (_, files, expected) => {
  const script = 'require("./scripts/install-state.mjs").neededInstall(process.argv[1]) ?? "nothing"'
  expect(execFileSync(process.execPath, ["--print", script, write(files)], { encoding: "utf8" }).trim()).toBe(expected)
})
