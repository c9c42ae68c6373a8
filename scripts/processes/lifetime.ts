import { SettingsError } from "../../src/config/settings"
import { errorCode, Failure } from "../lib/failure"
import { endProgress } from "../lib/progress"
import { Child } from "./child"
import { isRunning } from "./identity"
import { PARENTS } from "./parents"

let isEnding = false

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  // A system error's message names the call and the path; anything else is a bug, and needs its stack.
  const isExpected = error instanceof Failure || error instanceof SettingsError || errorCode(error)
  return isExpected ? error.message : (error.stack ?? error.message)
}

async function end(code: number, message?: string): Promise<void> {
  if (isEnding) return
  isEnding = true
  endProgress()
  if (message) (code === 0 ? console.log : console.error)(message)
  // Newest first, so that the database outlasts the programs that use it.
  while (Child.running.size > 0) await [...Child.running].at(-1)?.stop()
  process.exit(code)
}

function fail(error: unknown): void {
  void end(1, `Error: ${describe(error)}`)
}

/** Runs a command's work. However that ends, every child is stopped and a failure is told in one line. */
export function runCommand(work: () => Promise<void>, { interruptedCode = 130 } = {}): void {
  const interrupt = (): void => void end(interruptedCode, "\nStopping.")
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt).on("SIGHUP", interrupt)
  process.on("uncaughtException", fail)
  // A closed terminal or pipe must not cut the shutdown short.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined)
  setInterval(() => PARENTS.every(isRunning) || interrupt(), 1000)

  work().then(() => end(Number(process.exitCode ?? 0)), fail)
}
