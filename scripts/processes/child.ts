import { spawn, type SpawnOptions } from "node:child_process"
import { EventEmitter } from "node:events"
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, statSync } from "node:fs"
import { dirname } from "node:path"
import { Failure } from "../lib/failure"
import { shown } from "../lib/paths"
import { waitUntil } from "../lib/wait"
import { sendSignal } from "./identity"
import { ifKilled } from "./if-killed"
import { causeIn } from "./log-cause"

export const STOP_TIMEOUT_MS = 10_000
const LOG_ROTATION_BYTES = 5_000_000

export type ChildOptions = Pick<SpawnOptions, "cwd" | "env" | "uid" | "gid"> & {
  /** The subject of a sentence, such as "The backend". */
  name: string
  command: string[]
  /** Without one, the child shares this process's output. */
  logFile?: string
  stopSignal?: "SIGTERM" | "SIGINT"
}

/** A program in a process group of its own, so that stopping it also stops whatever it started. */
export class Child {
  /** Oldest first. */
  static readonly running = new Set<Child>()
  static readonly events = new EventEmitter<{ spawn: [] }>()

  readonly pid: number | undefined
  readonly stopSignal: NodeJS.Signals
  /** Resolves to the exit code, the signal's name, or the reason why the program could not be run. */
  readonly ended: Promise<number | string>
  private logOffset = 0
  private wasReady = false

  constructor(private readonly options: ChildOptions) {
    const { command, logFile, cwd, env, uid, gid, stopSignal = "SIGTERM" } = options
    const output = logFile ? this.openLog(logFile) : "inherit"
    const stdio: SpawnOptions["stdio"] = ["ignore", output, output]
    const child = spawn(command[0], command.slice(1), { cwd, env, uid, gid, stdio, detached: true })
    if (output !== "inherit") closeSync(output)

    this.pid = child.pid
    this.stopSignal = stopSignal
    const release = child.pid ? ifKilled('kill -s "$1" -- "-$2"', stopSignal.slice(3), String(child.pid)) : undefined
    this.ended = new Promise<number | string>((resolve) => {
      child.on("error", (error) => resolve(error.message)).on("exit", (code, signal) => resolve(code ?? String(signal)))
    }).finally(() => {
      this.signalGroup("SIGKILL")
      release?.()
      Child.running.delete(this)
    })
    Child.running.add(this)
    Child.events.emit("spawn")
  }

  get isRunning(): boolean {
    return Child.running.has(this)
  }

  async stop(): Promise<void> {
    if (!this.isRunning) return
    this.signalGroup(this.stopSignal)
    const timer = setTimeout(() => this.signalGroup("SIGKILL"), STOP_TIMEOUT_MS)
    await this.ended
    clearTimeout(timer)
  }

  /** Rejects with the cause if the program ends before it is ready. */
  async waitUntilReady(isReady: () => Promise<boolean>): Promise<void> {
    await waitUntil(async () => !this.isRunning || (await isReady()))
    if (!this.isRunning) throw await this.failure("could not start")
    this.wasReady = true
    this.logOffset = this.options.logFile ? statSync(this.options.logFile).size : 0
  }

  async failure(what: string): Promise<Failure> {
    const { name, logFile } = this.options
    const status = await this.ended
    const output = logFile && existsSync(logFile) ? readFileSync(logFile).subarray(this.logOffset).toString() : ""
    const cause =
      typeof status === "number"
        ? (causeIn(output, this.wasReady ? "last" : "first") ?? `exit code ${status}`)
        : status.replace(/^SIG/, "it was ended by SIG")
    return new Failure(`${name} ${what}: ${cause}.${logFile ? ` See ${shown(logFile)}.` : ""}`)
  }

  private signalGroup(signal: NodeJS.Signals): void {
    if (this.pid) sendSignal(-this.pid, signal)
  }

  private openLog(file: string): number {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
    if (existsSync(file) && statSync(file).size > LOG_ROTATION_BYTES) renameSync(file, `${file}.old`)
    const log = openSync(file, "a", 0o600)
    this.logOffset = statSync(file).size
    return log
  }
}

/** Runs a program to its end, and rejects with the cause if it fails. */
export async function run(options: ChildOptions): Promise<void> {
  const child = new Child(options)
  if ((await child.ended) !== 0) throw await child.failure("failed")
}
