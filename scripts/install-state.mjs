import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/**
 * @param {string} root
 * @returns {string}
 */
export function packagedNode(root) {
  return join(root, "node_modules", "node", "bin", "node")
}

/**
 * @param {string} lockFile
 * @returns {Packages | undefined}
 */
function readPackages(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, "utf8")).packages
  } catch {
    return undefined
  }
}

/**
 * npm lists what it installed in node_modules/.package-lock.json, as the last step of an install.
 * @param {string} root
 * @returns {"ci" | "install" | undefined} the npm command that brings node_modules up to date
 */
export function neededInstall(root) {
  const installed = readPackages(join(root, "node_modules", ".package-lock.json"))
  if (!installed || !existsSync(packagedNode(root)) || existsSync(join(root, ".medusa", "installing"))) return "ci"

  const differs = Object.entries(readPackages(join(root, "package-lock.json")) ?? {}).some(
    ([path, { version, optional }]) =>
      path.includes("node_modules/") && (installed[path] ? installed[path].version !== version : !optional),
  )
  return differs ? "install" : undefined
}

/**
 * @param {string} marker holds the process id of the npm that is installing
 * @returns {boolean}
 */
export function isInstalling(marker) {
  try {
    const pid = Number(readFileSync(marker, "utf8"))
    // After a container's restart the id can be another program's, or that of the npm that runs this script.
    if (!pid || pid === process.ppid) return false
    return process.platform === "linux"
      ? /npm.*\b(ci|install)\b/.test(readFileSync(`/proc/${pid}/cmdline`, "utf8"))
      : process.kill(pid, 0)
  } catch {
    return false
  }
}
