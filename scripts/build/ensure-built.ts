import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { ROOT } from "../lib/paths"
import { stage } from "../lib/progress"
import { exclusively } from "../processes/exclusively"
import { fingerprint, sourceFiles } from "./sources"
import type { Target } from "./targets"

function buildFingerprint(target: Target): string {
  return fingerprint([...target.inputs(), ...sourceFiles(["package-lock.json", "scripts/build"])])
}

/** Builds a target unless its output was made from the present sources. Resolves to whether it did. */
export async function ensureBuilt(target: Target, logDir: string): Promise<boolean> {
  const stampFile = join(target.outDir, ".built-from")
  // Builds hold absolute paths, so a project that has moved is built again.
  const stamp = `${buildFingerprint(target)} ${ROOT}`
  const isCurrent = (): boolean => existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp
  if (isCurrent()) return false

  const build = async (): Promise<boolean> => {
    if (isCurrent()) return false
    rmSync(stampFile, { force: true })
    await stage(`Building the ${target.name}`, () => target.build(logDir))
    writeFileSync(stampFile, stamp)
    return true
  }
  return exclusively(join(ROOT, ".medusa/building", target.name), build, (wait) =>
    stage(`Waiting for another build of the ${target.name}`, wait),
  )
}
