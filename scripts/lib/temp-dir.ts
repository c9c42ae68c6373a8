import { mkdtempSync, rmSync } from "node:fs"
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
