import { createHash } from "node:crypto"
import { readdir, readFile, writeFile } from "node:fs/promises"
import path from "node:path"
import { startFramework } from "./start-framework"

type Manifest = { rootMainFiles: string[] }

const MANIFEST = "build-manifest.json"

async function readManifest(file: string): Promise<Manifest> {
  return JSON.parse(await readFile(file, "utf8")) as Manifest
}

/**
 * Has V8 compile a file in the background while it downloads. Otherwise it does so function by function as React and
 * Next start, in one long task on the main thread.
 */
async function compileEagerly(file: string): Promise<void> {
  await writeFile(file, `//# allFunctionsCalledOnLoad\n${await readFile(file, "utf8")}`)
}

/**
 * Next has no setting for when its scripts load, so this puts `startFramework` in their place in the build's manifests.
 */
export async function deferFramework({ distDir }: { distDir: string }): Promise<void> {
  const { rootMainFiles } = await readManifest(path.join(distDir, MANIFEST))
  for (const name of rootMainFiles) await compileEagerly(path.join(distDir, name))

  const code = `(${startFramework})(${JSON.stringify(rootMainFiles)})`
  const starter = `static/chunks/start-${createHash("sha256").update(code).digest("hex").slice(0, 16)}.js`
  await writeFile(path.join(distDir, starter), code)

  const ofPages = (await readdir(path.join(distDir, "server/app"), { recursive: true }))
    .filter((name) => path.basename(name) === MANIFEST)
    .map((name) => path.join("server/app", name))
  for (const file of [MANIFEST, ...ofPages].map((name) => path.join(distDir, name))) {
    const manifest = await readManifest(file)
    if (manifest.rootMainFiles.length) await writeFile(file, JSON.stringify({ ...manifest, rootMainFiles: [starter] }))
  }
}
