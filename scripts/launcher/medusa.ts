import { join } from "node:path"
import { MEDUSA_CLI, SERVER_DIR } from "../lib/paths"
import { stage } from "../lib/progress"
import { run } from "../processes/child"
import type { Shop } from "./shop"

/** Runs one of Medusa's commands on the built backend, as a stage of the start. */
export function runMedusa(shop: Shop, label: string, args: string[]): Promise<void> {
  return stage(label, () =>
    run({
      name: label,
      command: [process.execPath, MEDUSA_CLI, ...args],
      cwd: SERVER_DIR,
      env: shop.backendEnv,
      logFile: join(shop.logDir, "setup.log"),
    }),
  )
}
