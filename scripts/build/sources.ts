import { createHash } from "node:crypto"
import { readdirSync, readFileSync, statSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { ROOT } from "../lib/paths"

const NOT_SOURCE = /^(\..*|node_modules|__tests__|next-env\.d\.ts|.*\.tsbuildinfo)$/
const RELATIVE_IMPORT = /^(?:import|export)\s+(?!type\b)(?:[^"';]*?\sfrom\s+)?["'](\.\.?\/[^"']+)["']/gm
const IMPORT_SUFFIXES = ["", ".ts", ".tsx", "/index.ts", "/index.tsx"]

/** The source files at or under the given paths, which need not exist. */
export function sourceFiles(paths: string[], root = ROOT): string[] {
  return paths.flatMap((name) => {
    const path = join(root, name)
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isDirectory()) return stats ? [path] : []
    return sourceFiles(
      readdirSync(path).filter((entry) => !NOT_SOURCE.test(entry)),
      path,
    )
  })
}

/** Adds what the files import from elsewhere in the project, however indirectly. */
export function withImports(files: string[]): string[] {
  const found = new Set(files)
  for (const file of found) {
    if (!/\.tsx?$/.test(file)) continue
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)) {
      const target = IMPORT_SUFFIXES.map((suffix) => join(dirname(file), specifier + suffix)).find((path) =>
        statSync(path, { throwIfNoEntry: false })?.isFile(),
      )
      if (target) found.add(target)
    }
  }
  return [...found]
}

/** Changes with the files' names and contents, and not with their times. */
export function fingerprint(files: string[]): string {
  const hash = createHash("sha256")
  for (const file of files.toSorted()) {
    const content = readFileSync(file)
    hash.update(`${relative(ROOT, file)}\0${content.length}\0`).update(content)
  }
  return hash.digest("hex")
}
