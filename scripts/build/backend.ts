import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { stripVTControlCharacters } from "node:util"
import { Failure } from "../lib/failure"
import { ROOT, SERVER_DIR } from "../lib/paths"
import { sourceFiles } from "./sources"

export function backendFiles(): string[] {
  const files = sourceFiles(["package.json", "medusa-config.ts", "src"])
  return files.filter((file) => !file.startsWith(join(ROOT, "src/admin/")) && !file.endsWith(".d.ts"))
}

async function compile(file: string): Promise<string> {
  const { transformFile } = await import("@swc/core")
  try {
    return (await transformFile(file)).code
  } catch (error) {
    const report = stripVTControlCharacters(String(error))
    const [cause, line] = [/[x×] (.+)/.exec(report)?.[1] ?? "syntax error", /:(\d+):\d+\]/.exec(report)?.[1] ?? "1"]
    throw new Failure(`The backend's build failed: ${cause}, near ${relative(ROOT, file)}:${line}.`)
  }
}

/** Gives the layout that `medusa build` does, without its type check: `npm run typecheck` is for that. */
export async function buildBackend(): Promise<void> {
  rmSync(join(SERVER_DIR, "src"), { recursive: true, force: true })
  for (const file of backendFiles()) {
    const target = join(SERVER_DIR, relative(ROOT, file))
    mkdirSync(dirname(target), { recursive: true })
    if (/\.tsx?$/.test(file)) writeFileSync(target.replace(/\.tsx?$/, ".js"), await compile(file))
    else cpSync(file, target)
  }
}
