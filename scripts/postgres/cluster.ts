import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs"
import { join } from "node:path"
import { createTempDir } from "../lib/temp-dir"
import { type ChildOptions, run } from "../processes/child"
import { identify } from "../processes/identity"
import type { Runtime } from "./runtime"

export const DATABASE_USER = "medusa"

export type Cluster = { directory: string; password: string; logFile: string }

/** How to run one of PostgreSQL's programs on a data folder. */
export function clusterCommand(runtime: Runtime, cluster: Cluster, program: string, args: string[]): ChildOptions {
  // A child enters its working folder before it gives up root, so this path works below folders that it cannot enter.
  const directory = runtime.account && process.platform === "linux" ? "/proc/self/cwd" : cluster.directory
  return {
    name: "The embedded database",
    command: [join(runtime.binDir, program), "-D", directory, ...args],
    cwd: cluster.directory,
    env: { PATH: "/usr/bin:/bin", LC_ALL: "C", TZ: "UTC" },
    logFile: cluster.logFile,
    stopSignal: "SIGINT",
    ...runtime.account,
  }
}

/** Also takes over a folder that was restored from a backup or made under another account. */
function handOver(directory: string, { account }: Runtime): void {
  if (!account || statSync(directory).uid === account.uid) return
  for (const entry of [...readdirSync(directory, { recursive: true, encoding: "utf8" }), "."]) {
    chownSync(join(directory, entry), account.uid, account.gid)
  }
}

/** Works in a folder beside the real one, so that a start that is cut short leaves no half-made database. */
async function create(runtime: Runtime, cluster: Cluster, durable: boolean): Promise<void> {
  const directory = `${cluster.directory}.new`
  rmSync(directory, { recursive: true, force: true })
  mkdirSync(directory, { recursive: true, mode: 0o700 })
  handOver(directory, runtime)

  const secret = createTempDir("initdb", runtime.account && "/tmp")
  try {
    const passwordFile = join(secret.path, "password")
    writeFileSync(passwordFile, cluster.password, { mode: 0o600 })
    handOver(secret.path, runtime)
    const args = [`--username=${DATABASE_USER}`, `--pwfile=${passwordFile}`, "--auth=scram-sha-256", "--encoding=UTF8"]
    // ICU sorts and matches letters beyond ASCII without needing a locale on the host.
    args.push("--locale=C", "--locale-provider=icu", "--icu-locale=und", ...(durable ? [] : ["--no-sync"]))
    await run(clusterCommand(runtime, { ...cluster, directory }, "initdb", args))
  } finally {
    secret.remove()
  }
  renameSync(directory, cluster.directory)
}

/** PostgreSQL takes a zombie, or any program that has since been given the same id, for a running server. */
function removeStalePidFile(directory: string): void {
  const file = join(directory, "postmaster.pid")
  if (existsSync(file) && !identify(parseInt(readFileSync(file, "utf8")))?.program.includes("postgres")) rmSync(file)
}

export async function prepareCluster(runtime: Runtime, cluster: Cluster, durable: boolean): Promise<void> {
  if (!existsSync(cluster.directory)) await create(runtime, cluster, durable)
  chmodSync(cluster.directory, 0o700)
  handOver(cluster.directory, runtime)
  removeStalePidFile(cluster.directory)
}
