import { join } from "node:path"
import { plainEnvironment } from "../lib/environment"
import { NEXT_CLI, ROOT, SERVER_DIR, STOREFRONT_DIR } from "../lib/paths"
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

export const backend: Target = {
  name: "backend",
  outDir: join(SERVER_DIR, "src"),
  inputs: () => [...backendFiles(), ...sourceFiles([".swcrc"])],
  build: buildBackend,
}

/** Needs the backend's build, for the configuration. */
export const admin: Target = {
  name: "admin",
  outDir: ADMIN_DIR,
  inputs: () => [...withImports(sourceFiles(["src/admin"])), ...sourceFiles(["medusa-config.ts"])],
  build: (logDir) =>
    run({
      name: "The admin's build",
      command: [process.execPath, join(__dirname, "bundle-admin.mjs"), SERVER_DIR, ADMIN_DIR],
      cwd: ROOT,
      env: plainEnvironment(),
      logFile: join(logDir, "build-admin.log"),
    }),
}

export const storefront: Target = {
  name: "storefront",
  outDir: join(STOREFRONT_DIR, ".next"),
  inputs: () => withImports(sourceFiles(["storefront", "src/design", "src/helpers"])),
  build: (logDir) =>
    run({
      name: "The storefront's build",
      command: [process.execPath, NEXT_CLI, "build"],
      cwd: STOREFRONT_DIR,
      env: plainEnvironment(),
      logFile: join(logDir, "build-storefront.log"),
    }),
}
