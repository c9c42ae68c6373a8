import { readdirSync, writeFileSync } from "node:fs"
import { constants, setPriority } from "node:os"

const LOWEST = constants.priority.PRIORITY_LOW

/** Lets everything else on the machine go first. Where the system refuses, the program runs as it did. */
export function yieldCpu(pid: number): void {
  try {
    setPriority(pid, LOWEST)
    // Linux has a priority for each thread, and may share the processors between sessions before it looks at those.
    for (const thread of readdirSync(`/proc/${pid}/task`)) setPriority(Number(thread), LOWEST)
    writeFileSync(`/proc/${pid}/autogroup`, String(LOWEST))
  } catch {
    // Not Linux, or a kernel without that grouping.
  }
}
