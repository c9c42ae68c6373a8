import { renameSync, writeFileSync } from "node:fs"

/** Readable by its owner alone, and replaced in one step, so that a crash leaves the old file or the new one. */
export function writePrivateJson(file: string, value: unknown): void {
  writeFileSync(`${file}.tmp`, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600, flush: true })
  renameSync(`${file}.tmp`, file)
}
