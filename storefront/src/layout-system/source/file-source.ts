import { readFile, stat } from "node:fs/promises"
import path from "node:path"
import { compileClasses } from "@design/classes/compile-classes"
import { readDesignFile } from "@design/file/read-design"
import type { StyledDesign } from "../types"

/** Each call gives the file's design if the file has changed since the last. */
export function fileSource(file: string): () => Promise<StyledDesign | undefined> {
  let seen = ""
  return async () => {
    const { ino, ctimeMs, size } = await stat(/* turbopackIgnore: true */ file)
    const stamp = `${ino}:${ctimeMs}:${size}`
    if (stamp === seen) return undefined
    seen = stamp
    const { design } = readDesignFile(await readFile(/* turbopackIgnore: true */ file))
    return { design, css: await compileClasses(design, path.join(process.cwd(), "package.json")) }
  }
}
