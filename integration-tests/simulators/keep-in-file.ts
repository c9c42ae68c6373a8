import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs"

const SAVE_EVERY_MS = 2000

/** Keeps a simulator's state across restarts of the demo. Gives what was saved before, if anything. */
export function keepInFile<Saved>(file: string, asJson: () => string): Saved | undefined {
  let written = existsSync(file) ? readFileSync(file, "utf8") : ""
  const save = (): void => {
    const text = asJson()
    if (text === written) return
    writeFileSync(`${file}.new`, (written = text), { mode: 0o600 })
    renameSync(`${file}.new`, file)
  }
  const saved = written ? (JSON.parse(written) as Saved) : undefined
  setInterval(save, SAVE_EVERY_MS).unref()
  process.on("exit", save)
  return saved
}
