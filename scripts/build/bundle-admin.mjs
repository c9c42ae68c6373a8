// `medusa build` cannot build the admin alone without first loading every module to generate types.
import { createRequire } from "node:module"
import { join } from "node:path"

const [serverDir, outDir] = process.argv.slice(2)
const require = createRequire(import.meta.url)

/** @type {typeof import("@medusajs/framework/utils")} */
const { getResolvedPlugins } = require("@medusajs/framework/utils")
/** @type {typeof import("@medusajs/admin-bundler")} */
const { build } = require("@medusajs/admin-bundler")

const root = process.cwd()
// The configuration names its modules by paths that are relative to the working folder.
process.chdir(serverDir)
/** @type {import("@medusajs/framework/types").ConfigModule} */
const config = require(join(serverDir, "medusa-config.js")).default
process.chdir(root)

const extensions = (await getResolvedPlugins(root, config, true)).flatMap((plugin) => plugin.admin ?? [])
await build({
  ...config.admin,
  sources: extensions.filter(({ type }) => type === "local").map(({ resolve }) => resolve),
  plugins: extensions.filter(({ type }) => type === "package").map(({ resolve }) => resolve),
  outDir,
})
process.exit(0)
