import { spawn } from "node:child_process"
import { once } from "node:events"
import { NO_SETTINGS } from "../../scripts/lib/environment"
import { ROOT } from "../../scripts/lib/paths"
import { freePort } from "../../scripts/lib/ports"
import { waitUntil } from "../../scripts/lib/wait"
import { ifKilled } from "../../scripts/processes/if-killed"

export const TEST_ADMIN = { email: "admin@example.com", password: "a test password" }

/** Tests, benchmarks and fault scripts are all one client, on loopback. */
export const NO_LIMITS = { RATE_LIMITS: "off" }

export async function freePorts() {
  const PORT = String(await freePort())
  const STOREFRONT_PORT = String(await freePort())
  return PORT === STOREFRONT_PORT ? freePorts() : { PORT, STOREFRONT_PORT }
}

/** Runs `npm start`, or another script, in a process group of its own as a shell does, with only the given settings. */
export function runLauncher(env: Record<string, string>, { script = "start", args = [] as string[] } = {}) {
  const npm = spawn("npm", ["run", "--silent", script, "--", ...args], {
    cwd: ROOT,
    env: { ...process.env, ...NO_SETTINGS, ...NO_LIMITS, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  })
  const printed = { stdout: "", stderr: "" }
  npm.stdout.on("data", (text) => (printed.stdout += text))
  npm.stderr.on("data", (text) => (printed.stderr += text))

  let isClosed = false
  const release = ifKilled('kill -- "-$1"', String(npm.pid))
  const ended = once(npm, "close").then(([code]) => {
    isClosed = true
    release()
    return { code, ...printed }
  })

  /** Resolves to the output so far, once it holds the text. */
  async function prints(text: string) {
    await waitUntil(() => isClosed || printed.stdout.includes(text))
    if (printed.stdout.includes(text)) return printed.stdout
    throw new Error(`The launcher ended before it printed "${text}":\n${printed.stdout}${printed.stderr}`)
  }

  return {
    pid: npm.pid as number,
    ended,
    prints,
    ready: () => prints("Press Ctrl-C"),
    /** What Ctrl-C does in a terminal. */
    stop() {
      if (!isClosed) process.kill(-npm.pid, "SIGINT")
      return ended
    },
  }
}
