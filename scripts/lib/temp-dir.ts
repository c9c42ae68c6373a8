import { existsSync, mkdtempSync, rmSync, statfsSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { ifKilled } from "../processes/if-killed"

export type TempDir = { path: string; remove: () => void }

/** A private folder that goes away with this process at the latest. */
export function createTempDir(purpose: string, parent = tmpdir()): TempDir {
  const path = mkdtempSync(join(parent, `merchant-suite-${purpose}-`))
  // The pause lets the programs that use the folder stop first.
  const release = ifKilled('sleep 5; rm -rf -- "$1"', path)
  return {
    path,
    remove: () => {
      rmSync(path, { recursive: true, force: true, maxRetries: 3 })
      release()
    },
  }
}

/** For a test's database, which then never waits for a disk. A container often has only 64 MB there. */
export function memoryFolder(): string | undefined {
  const space = existsSync("/dev/shm") ? statfsSync("/dev/shm") : undefined
  return space && space.bavail * space.bsize > 4 * 2 ** 30 ? "/dev/shm" : undefined
}
