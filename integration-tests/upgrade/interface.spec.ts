import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { readInterface } from "./interface/read-interface"

const today = readInterface()

describe.each(globSync("release-*", { cwd: __dirname }))("a program written against %s", (release) => {
  const released: Record<string, string[]> = JSON.parse(
    readFileSync(join(__dirname, release, "interface.json"), "utf8"),
  )

  it.each(Object.keys(released))("still finds its %s", (kind) => {
    const gone = released[kind].filter((name) => !today[kind].includes(name))
    expect(gone).toEqual([])
  })
})
