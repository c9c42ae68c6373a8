// npm runs this when it packs the plugin or installs it from git, but also after the checkout's own install.
import { spawnSync } from "node:child_process"
import { realpathSync } from "node:fs"

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env
const isOwnInstall = !["pack", "publish"].includes(command) && realpathSync(project) === realpathSync(".")

if (!isOwnInstall) {
  // `npm pack` prints the tarball's name, which scripts read, so the build's progress goes to stderr.
  const { status } = spawnSync(process.execPath, ["scripts/run.mjs", "build-plugin"], { stdio: ["ignore", 2, 2] })
  process.exit(status ?? 1)
}
