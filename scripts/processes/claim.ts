import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { writePrivateJson } from "../lib/json-file"
import { waitUntil } from "../lib/wait"
import { Child, STOP_TIMEOUT_MS } from "./child"
import { identify, isRunning, type ProcessIdentity, sendSignal } from "./identity"
import { PARENTS } from "./parents"

type Leftover = ProcessIdentity & { stopSignal: NodeJS.Signals }

/** `owners` is the claiming process, then its parents. The claim holds while all of them run. */
type ClaimRecord = { owners: ProcessIdentity[]; children: Leftover[] }

export type Claim = { release: () => void } | { heldBy: number }

function ownRecord(): ClaimRecord {
  const children = [...Child.running].flatMap(({ pid, stopSignal }) => {
    const identity = pid && identify(pid)
    return identity ? { ...identity, stopSignal } : []
  })
  return { owners: [identify(process.pid) ?? [], PARENTS].flat(), children }
}

function readRecord(file: string): ClaimRecord | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as ClaimRecord
  } catch {
    return undefined
  }
}

async function end(leftover: ProcessIdentity, target: number, signal: NodeJS.Signals): Promise<void> {
  for (const attempt of [signal, "SIGKILL" as const]) {
    if (isRunning(leftover)) sendSignal(target, attempt)
    await waitUntil(() => !isRunning(leftover), STOP_TIMEOUT_MS)
  }
}

async function endLeftovers({ owners: [launcher], children }: ClaimRecord): Promise<void> {
  await end(launcher, launcher.pid, "SIGTERM")
  for (const child of children.toReversed()) await end(child, -child.pid, child.stopSignal)
}

/**
 * Claims a folder for this process, and ends whatever an owner that was killed left running.
 * Each claimant writes its own file before it reads the others', so two can both lose but never both win.
 */
export async function claim(directory: string): Promise<Claim> {
  const ownName = `${process.pid}.json`
  const record = (): void => writePrivateJson(join(directory, ownName), ownRecord())
  const release = (): void => {
    Child.events.off("spawn", record)
    process.off("exit", release)
    rmSync(join(directory, ownName), { force: true })
  }
  mkdirSync(directory, { recursive: true })
  record()
  Child.events.on("spawn", record)
  process.on("exit", release)

  for (const name of readdirSync(directory).filter((name) => name.endsWith(".json") && name !== ownName)) {
    const other = readRecord(join(directory, name))
    if (other?.owners.every(isRunning)) {
      release()
      return { heldBy: other.owners[0].pid }
    }
    if (!other) continue
    await endLeftovers(other)
    rmSync(join(directory, name), { force: true })
  }
  return { release }
}
