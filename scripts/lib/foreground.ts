import { spawnSync } from "node:child_process"
import { ROOT } from "./paths"

/** Runs a Node program in this terminal and returns its exit code. */
export function runInForeground(args: string[], env: NodeJS.ProcessEnv = {}): number {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", env: { ...process.env, ...env } }).status ?? 1
}
