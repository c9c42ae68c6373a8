import { spawnSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"

/** A process id is reused; together with its start time it names one process for good. */
export type ProcessIdentity = { pid: number; startedAt: string }

const HAS_PROC = existsSync("/proc/self/stat")

function startTimeFromProc(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8")
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ")
    return fields[0] === "Z" ? undefined : fields[19]
  } catch {
    return undefined
  }
}

function startTimeFromPs(pid: number): string | undefined {
  const { stdout } = spawnSync("ps", ["-o", "state=,lstart=", "-p", String(pid)], { encoding: "utf8" })
  return /^\s*[^Z\s]\S*\s+(.+)/.exec(stdout)?.[1].trim()
}

/** Undefined when no such process runs. A zombie does not run. */
export function identify(pid: number): ProcessIdentity | undefined {
  const startedAt = HAS_PROC ? startTimeFromProc(pid) : startTimeFromPs(pid)
  return startedAt ? { pid, startedAt } : undefined
}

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
