import { accessSync, constants, mkdirSync, statSync } from "node:fs"
import { join } from "node:path"
import { clusterProblem } from "../../src/config/deployment"
import type { Settings } from "../../src/config/settings"
import { uploadFolders } from "../../src/config/storage"
import { errorCode, Failure } from "../lib/failure"
import { shown } from "../lib/paths"
import { tryPort } from "../lib/ports"
import { claim } from "../processes/claim"
import { isWorker } from "./shop"

export function checkSettings(settings: Settings): void {
  const problem = clusterProblem(settings)
  if (problem) throw new Failure(problem)
  const { designFile } = settings.storefront
  if (designFile && !statSync(designFile, { throwIfNoEntry: false })?.isFile()) {
    throw new Failure(`DESIGN_FILE must name a file, and ${shown(designFile)} is not one.`)
  }
}

export async function claimDataDir(dataDir: string): Promise<void> {
  try {
    // Also for a data folder that exists already and that others can read.
    mkdirSync(uploadFolders(dataDir).privateUploadDir, { recursive: true, mode: 0o700 })
    accessSync(dataDir, constants.W_OK)
  } catch (error) {
    throw new Failure(
      `DATA_DIR must be a folder that you can write to, and ${shown(dataDir)} is not (${errorCode(error)}).`,
    )
  }
  const result = await claim(join(dataDir, "run"))
  if ("heldBy" in result) {
    throw new Failure(
      `A shop is already running on ${shown(dataDir)} (process ${result.heldBy}). Stop it, or set DATA_DIR to another folder.`,
    )
  }
}

async function checkPort(variable: string, port: number, host: string): Promise<void> {
  const refusal = (address: string): Promise<string | undefined> =>
    tryPort(port, address).then(() => undefined, errorCode)
  const code = await refusal(host)
  // A browser tries ::1 first for "localhost", and would reach the other program there.
  if (code === "EADDRINUSE" || (host === "127.0.0.1" && (await refusal("::1")) === "EADDRINUSE")) {
    throw new Failure(`Port ${port} is taken by another program. Stop that program, or set ${variable} to a free port.`)
  }
  if (code === "EACCES") throw new Failure(`Port ${port} needs more rights than you have. Set ${variable} above 1023.`)
  if (code) throw new Failure(`HOST must be an address of this machine, and ${host} is not (${code}).`)
}

export async function checkPorts(settings: Settings): Promise<void> {
  const { host, port, storefrontPort } = settings.server
  await checkPort("PORT", port, host)
  if (!isWorker(settings)) await checkPort("STOREFRONT_PORT", storefrontPort, host)
}
