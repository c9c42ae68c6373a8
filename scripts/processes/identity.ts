import { spawnSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"

/** A process id is reused; together with its start time it names one process for good. */
export type ProcessIdentity = { pid: number; startedAt: string; program: string }

const BOOT_ID_FILE = "/proc/sys/kernel/random/boot_id"
const BOOT_ID = existsSync(BOOT_ID_FILE) ? readFileSync(BOOT_ID_FILE, "utf8").trim() : ""

function fromProc(pid: number): ProcessIdentity | undefined {
  try {
    const [, program, rest] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8")) ?? []
    const fields = rest.split(" ")
    return fields[0] === "Z" ? undefined : { pid, program, startedAt: `${BOOT_ID}+${fields[19]}` }
  } catch {
    return undefined
  }
}

function fromPs(pid: number): ProcessIdentity | undefined {
  const env = { PATH: "/bin:/usr/bin", LC_ALL: "C", TZ: "UTC" }
  const { stdout } = spawnSync("ps", ["-o", "state=,lstart=,comm=", "-p", String(pid)], { encoding: "utf8", env })
  const match = /^\s*[^Z\s]\S*\s+(.+?:\d\d \d{4})\s+(.+)/.exec(stdout)
  return match ? { pid, startedAt: match[1], program: match[2] } : undefined
}

/** Undefined when no such process runs. A zombie does not run. */
export const identify = process.platform === "linux" ? fromProc : fromPs

export function isRunning({ pid, startedAt }: ProcessIdentity): boolean {
  return identify(pid)?.startedAt === startedAt
}

/** A negative id is a process group. One that has already ended is no error. */
export function sendSignal(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal)
  } catch {
    return
  }
}
