import { execFileSync } from "node:child_process"
import { readdirSync, readFileSync } from "node:fs"
import { identify } from "../../scripts/processes/identity"

function fromProc() {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      const parent = Number(/^PPid:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1])
      return { pid: Number(pid), parent, command: readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ") }
    } catch {
      return []
    }
  })
}

function fromPs() {
  const rows = execFileSync("ps", ["-Ao", "pid=,ppid=,args="], { encoding: "utf8" }).matchAll(/(\d+) +(\d+) (.*)/g)
  return [...rows].map(([, pid, parent, command]) => ({ pid: Number(pid), parent: Number(parent), command }))
}

/** A process and everything that descends from it, parents first. */
export function processTree(root: number) {
  const all = process.platform === "linux" ? fromProc() : fromPs()
  const tree = all.filter(({ pid }) => pid === root)
  for (const member of tree) tree.push(...all.filter(({ parent }) => parent === member.pid))
  return tree.flatMap((member) => {
    const identity = identify(member.pid)
    return identity ? { ...member, ...identity } : []
  })
}
