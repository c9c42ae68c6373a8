import type { Job, PgBoss } from "pg-boss" with { "resolution-mode": "import" }
import { randomUUID } from "node:crypto"
import { setTimeout as pause } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { coalesce } from "../helpers/coalesce"
import { messageOf } from "../helpers/message-of"
import { nextAttemptAt } from "./backoff"
import { TaskStore } from "./task-store"
import type { QueueTask, TaskHandler } from "./types"

const LOOK_EVERY_MS = 10_000
const LOOK_AHEAD_MS = LOOK_EVERY_MS + 2000
/** A timer can fire a moment before the database takes its task for due. */
const TIMER_SLACK_MS = 50
const HEARTBEAT_MS = 5000
const STOP_WITHIN_MS = 3000

/**
 * Does the tasks of each kind, one batch at a time. pg-boss's own `work` is not used, because it cannot leave a kind
 * waiting until it is ready, and would run through a whole backlog during an outage.
 */
export class Worker {
  private readonly id = randomUUID()
  private readonly stopping = new AbortController()
  private readonly busy = new Set<Promise<void>>()
  /** The last look failed, and that has been logged. */
  private isFailing = false
  private timer?: NodeJS.Timeout

  constructor(
    private readonly container: MedusaContainer,
    private readonly store: TaskStore,
    private readonly handlers: Map<string, TaskHandler>,
  ) {}

  /** Events wake a kind at once. The timer finds retries, and what a lost event or a dead worker left. */
  async start(): Promise<void> {
    this.timer = setInterval(() => void this.look(), LOOK_EVERY_MS).unref()
    await this.look()
  }

  /** What is still running after a few seconds comes back when its heartbeat is missed. */
  async stop(): Promise<void> {
    clearInterval(this.timer)
    this.stopping.abort()
    await Promise.race([Promise.all(this.busy), pause(STOP_WITHIN_MS, undefined, { ref: false })])
  }

  /** Does the due tasks of a kind, unless this process is at it already. It never throws. */
  wake(kind: string): Promise<void> {
    const work = coalesce(`${this.id}:${kind}`, () => this.drain(kind))
      .catch((error) => this.report(`The tasks of ${kind} could not be taken up`, error, "error"))
      .finally(() => this.busy.delete(work))
    this.busy.add(work)
    return work
  }

  /** A later moment is left to the look that comes before it. */
  wakeIn(kind: string, waitMs: number): void {
    if (waitMs <= 0) void this.wake(kind)
    else if (waitMs <= LOOK_AHEAD_MS) setTimeout(() => void this.wake(kind), waitMs + TIMER_SLACK_MS).unref()
  }

  private async look(): Promise<void> {
    try {
      const waits = this.handlers.size ? await this.store.waitsOfTasks([...this.handlers.keys()], LOOK_AHEAD_MS) : []
      for (const { kind, wait_ms } of waits) this.wakeIn(kind, wait_ms)
      this.isFailing = false
    } catch (error) {
      if (!this.isFailing) this.report("The task queue cannot be read", error, "error")
      this.isFailing = true
    }
  }

  private async drain(kind: string): Promise<void> {
    const handler = this.handlers.get(kind)
    while (handler && !this.stopping.signal.aborted && (await handler.isReady?.(this.container)) !== false) {
      const boss = await this.store.open(kind)
      const jobs = await boss.fetch<QueueTask>(kind, { batchSize: handler.batchSize ?? 1 })
      // After a fault, the next batch would most likely fare no better just now.
      if (!jobs.length || !(await this.perform(boss, handler, jobs))) return
    }
  }

  /** Says whether the batch went through. */
  private async perform(boss: PgBoss, handler: TaskHandler, jobs: Job<QueueTask>[]): Promise<boolean> {
    const [kind, tasks] = [jobs[0].name, jobs.map((job) => job.data)]
    const claim = new AbortController()
    const signal = AbortSignal.any([claim.signal, this.stopping.signal])
    const beat = async (): Promise<void> => {
      if (!(await boss.touch(kind, jobs)).affected) claim.abort()
    }
    const heartbeat = setInterval(
      () => beat().catch((error) => this.report(`A task of ${kind} missed its heartbeat`, error)),
      HEARTBEAT_MS,
    )
    try {
      await handler.handle(this.container, tasks, signal)
      await this.noteRecovery(kind, handler)
    } catch (error) {
      if (signal.aborted) await boss.fail(kind, jobs)
      else await this.retryLater(kind, handler, tasks, error).then(() => boss.deleteJob(kind, jobs))
      return false
    } finally {
      clearInterval(heartbeat)
    }
    await boss.deleteJob(kind, jobs)
    return true
  }

  private async retryLater(kind: string, handler: TaskHandler, tasks: QueueTask[], error: unknown): Promise<void> {
    this.report(`A task of ${kind} failed, and will be tried again`, error)
    const again = tasks.map((task) => ({ ...task, faults: (task.faults ?? 0) + 1 }))
    for (const [faults, some] of Map.groupBy(again, (task) => task.faults))
      await this.store.postpone(kind, some, nextAttemptAt(faults, error))
    await handler.onFault?.(this.container, tasks, error)
  }

  private async noteRecovery(kind: string, handler: TaskHandler): Promise<void> {
    const waiting = await this.store.list(kind, { state: "postponed" })
    if (!waiting.some((task) => task.faults)) await handler.onRecovery?.(this.container)
  }

  private report(what: string, error: unknown, level: "warn" | "error" = "warn"): void {
    this.container.resolve(ContainerRegistrationKeys.LOGGER)[level](`${what}: ${messageOf(error)}`)
  }
}
