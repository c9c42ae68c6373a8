import { execFileSync, spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { ROOT } from "../../scripts/lib/paths"
import { exclusively } from "../../scripts/processes/exclusively"

const PACKAGE = join(ROOT, "node_modules/@sparticuz/chromium")
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"

// Ubuntu has a chromium-browser that only says to install a snap.
const runs = (path: string) => existsSync(path) && spawnSync(path, ["--version"]).status === 0

function installedChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter)
  return [...PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name))), MAC_CHROME].find(runs)
}

function unpack(folder: string) {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  // The package unpacks into the temporary folder, and leaves out its libraries unless it is on AWS Lambda.
  const script = `const { inflate } = await import("@sparticuz/chromium")
    for (const archive of process.argv.slice(1)) await inflate(archive)`
  const archives = ["chromium.br", "swiftshader.tar.br", "al2023.tar.br", "fonts.tar.br"]
  const args = ["--input-type=module", "--eval", script, ...archives.map((name) => join(PACKAGE, "bin", name))]
  execFileSync(process.execPath, args, { cwd: ROOT, env: { TMPDIR: folder } })

  // The package's own fonts.conf looks only in Lambda's folders.
  const fonts =
    '<dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>'
  writeFileSync(join(folder, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`)
}

async function bundledChromium() {
  if (`${process.platform}-${process.arch}` !== "linux-x64") {
    throw new Error("No Chromium was found, and the bundled one is for x64 Linux. Install one, or set CHROMIUM_PATH.")
  }
  const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"))
  const folder = join(ROOT, ".medusa/chromium", version)
  await exclusively(`${folder}-claims`, async () => existsSync(join(folder, "fonts.conf")) || unpack(folder))

  const env = { ...process.env, FONTCONFIG_PATH: folder, LD_LIBRARY_PATH: join(folder, "al2023/lib") }
  return { executablePath: join(folder, "chromium"), env }
}

/** CHROMIUM_PATH, else a Chromium on PATH, else the one from npm. CHROMIUM_PATH=bundled picks that one. */
export async function findChromium() {
  const path = process.env.CHROMIUM_PATH || installedChromium()
  return path && path !== "bundled" ? { executablePath: path } : bundledChromium()
}
