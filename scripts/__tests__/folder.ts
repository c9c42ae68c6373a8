import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { createTempDir } from "../lib/temp-dir"

/** A new folder for each test. Calling the result writes files into it and returns its path. */
export function useFolder() {
  let folder
  beforeEach(() => void (folder = createTempDir("spec")))
  afterEach(() => folder.remove())

  return (files: Record<string, string | Buffer> = {}): string => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder.path, name)), { recursive: true })
      writeFileSync(join(folder.path, name), content)
    }
    return folder.path
  }
}
