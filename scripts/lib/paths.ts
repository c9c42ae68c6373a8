import { join, relative, resolve } from "node:path"

export const ROOT = resolve(__dirname, "../..")
export const SERVER_DIR = join(ROOT, ".medusa/server")
export const PLUGIN_DIR = join(ROOT, ".medusa/plugin")
export const STOREFRONT_DIR = join(ROOT, "storefront")

export const MEDUSA_CLI = join(ROOT, "node_modules/@medusajs/cli/cli.js")
export const NEXT_CLI = join(ROOT, "node_modules/next/dist/bin/next")
export const TSC_CLI = join(ROOT, "node_modules/typescript/bin/tsc")

/** A path as it is shown in a message: relative when it is inside the project. */
export function shown(path: string): string {
  return path.startsWith(`${ROOT}/`) ? relative(ROOT, path) : path
}
