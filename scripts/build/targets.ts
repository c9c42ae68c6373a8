import { join } from "node:path"
import { plainEnvironment } from "../lib/environment"
import { NEXT_CLI, PLUGIN_DIR, ROOT, SERVER_DIR, STOREFRONT_DIR, TSC_CLI } from "../lib/paths"
import { run } from "../processes/child"
import { backendFiles, buildBackend } from "./backend"
import { sourceFiles, withImports } from "./sources"

export type Target = {
  name: string
  outDir: string
  inputs: () => string[]
  build: (logDir: string) => Promise<void>
}

const ADMIN_DIR = join(SERVER_DIR, "public/admin")

/** A target that a Node program builds. */
function builtBy(args: string[], { cwd = ROOT, ...target }: Omit<Target, "build"> & { cwd?: string }): Target {
  const build = (logDir: string): Promise<void> =>
    run({
      name: `The build of the ${target.name}`,
      command: [process.execPath, ...args],
      cwd,
      env: plainEnvironment(),
      logFile: join(logDir, `build-${target.name.replace(/\W+/g, "-")}.log`),
    })
  return { ...target, build }
}

export const backend: Target = {
  name: "backend",
  outDir: join(SERVER_DIR, "src"),
  inputs: () => [...backendFiles(), ...sourceFiles([".swcrc"])],
  build: buildBackend,
}

/** Needs the backend's build, for the configuration. */
export const admin = builtBy([join(__dirname, "bundle-admin.mjs"), SERVER_DIR, ADMIN_DIR], {
  name: "admin",
  outDir: ADMIN_DIR,
  inputs: () => [...withImports(sourceFiles(["src/admin"])), ...sourceFiles(["medusa-config.ts"])],
})

export function storefrontIn(folder: string): Target {
  return builtBy([NEXT_CLI, "build"], {
    name: "storefront",
    cwd: folder,
    outDir: join(folder, ".next"),
    inputs: () => withImports([...sourceFiles(["."], folder), ...sourceFiles(["src/design", "src/helpers"])]),
  })
}

export const storefront = storefrontIn(STOREFRONT_DIR)

export const pluginAdmin = builtBy([join(__dirname, "bundle-plugin-admin.mjs"), join(PLUGIN_DIR, "admin")], {
  name: "plugin's admin",
  outDir: join(PLUGIN_DIR, "admin"),
  inputs: () => withImports(sourceFiles(["src/admin"])),
})

export const pluginTypes = builtBy([TSC_CLI, "--project", join(__dirname, "plugin-types.tsconfig.json")], {
  name: "plugin's types",
  outDir: join(PLUGIN_DIR, "types"),
  inputs: backendFiles,
})
