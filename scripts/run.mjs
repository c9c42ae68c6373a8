// Runs on the host's Node, before anything is installed: no dependencies and nothing newer than Node 20.
import { spawn } from "node:child_process"
import { delimiter, dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { ensureInstalled } from "./install.mjs"
import { packagedNode } from "./install-state.mjs"

const root = dirname(dirname(fileURLToPath(import.meta.url)))
const [command, ...commandArgs] = process.argv.slice(2)

process.chdir(root)
try {
  await ensureInstalled(root)
} catch (error) {
  console.error(`Error: ${error instanceof Error ? error.message : error}`)
  process.exit(1)
}

const node = packagedNode(root)
const args = ["--import", "tsx", join(root, "scripts", "commands", `${command}.ts`), ...commandArgs]
const npmPids = process.env.npm_lifecycle_event ? [process.ppid] : []

/**
 * The command ends when one of `parents` does, since a killed process passes no signal on.
 * @param {number[]} parents
 * @returns {NodeJS.ProcessEnv}
 */
function environment(parents) {
  const path = [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter)
  return { ...process.env, PATH: path, LAUNCHER_PARENT_PIDS: parents.join(",") }
}

process.execve?.(node, [node, ...args], environment(npmPids))

const child = spawn(node, args, { stdio: "inherit", env: environment([...npmPids, process.pid]) })
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, () => child.kill(signal))
}
child.on("exit", (code) => process.exit(code ?? 1))
