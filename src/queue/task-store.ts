import type { PgBoss } from "pg-boss" with { "resolution-mode": "import" }
import { randomUUID } from "node:crypto"
import type { Knex } from "@medusajs/framework/mikro-orm/knex"
import type { Logger } from "@medusajs/framework/types"
import { KIND_OPTIONS, openBoss, QUEUE_SCHEMA } from "./open-boss"
import type { QueueTask } from "./types"

/** `due` is waiting or running now, and `postponed` waits for a later time. */
export type TaskFilter = { keys?: string[]; state?: "due" | "postponed"; hasData?: true }

const IS_DUE = "(state = 'active' or start_after <= now())"

/** The tasks that are not done, in pg-boss. */
export class TaskStore {
  private boss?: Promise<PgBoss>
  private readonly knownKinds = new Set<string>()

  constructor(
    private readonly knex: Knex,
    private readonly logger: Logger,
    private readonly isWorker: boolean,
  ) {}

  /** Connects on first use, and again after that has failed. */
  async open(kind: string): Promise<PgBoss> {
    const boss = await (this.boss ??= openBoss(this.knex, this.logger, this.isWorker).catch((error) => {
      this.boss = undefined
      throw error
    }))
    if (!this.knownKinds.has(kind)) await boss.createQueue(kind, KIND_OPTIONS)
    this.knownKinds.add(kind)
    return boss
  }

  async close(): Promise<void> {
    await (await this.boss?.catch(() => undefined))?.stop({ graceful: false })
  }

  /** A task that waits under the same key takes the new one's data, and is due now. A higher priority goes first. */
  async add(kind: string, tasks: QueueTask[], priority?: number): Promise<void> {
    const boss = await this.open(kind)
    const jobs = tasks.map((task) => ({ id: randomUUID(), singletonKey: task.key, data: task, priority }))
    const added = new Set(await boss.insert(kind, jobs, { returnId: true }))
    for (const { singletonKey, data } of jobs.filter(({ id }) => !added.has(id)))
      await boss.upsert(kind, data, { singletonKey, startAfter: 0, ...(priority && { priority }) })
  }

  /** A task that waits under the same key is newer, and stays as it is. */
  async postpone(kind: string, tasks: QueueTask[], startAfter: Date): Promise<void> {
    const jobs = tasks.map((task) => ({ singletonKey: task.key, data: task, startAfter }))
    if (jobs.length) await (await this.open(kind)).insert(kind, jobs)
  }

  async cancelPostponed(kind: string, key: string): Promise<void> {
    const boss = await this.open(kind)
    const ids = await this.select(kind, { keys: [key], state: "postponed" }).pluck("id")
    if (ids.length) await boss.deleteJob(kind, ids)
  }

  async list<Data>(kind: string, filter: TaskFilter = {}): Promise<QueueTask<Data>[]> {
    await this.open(kind)
    return filter.keys?.length === 0 ? [] : this.select(kind, filter).orderBy("created_on").pluck("data")
  }

  async count(kind: string, filter: TaskFilter = {}): Promise<number> {
    await this.open(kind)
    const [{ count }] = await this.select(kind, filter).count()
    return Number(count)
  }

  /** How soon each kind has a task to take up, if within that time: 0 for one that is due, and each later moment. */
  async waitsOfTasks(kinds: string[], withinMs: number): Promise<{ kind: string; wait_ms: number }[]> {
    for (const kind of kinds) await this.open(kind)
    const waiting = `from ${QUEUE_SCHEMA}.job where name = kind and state < 'active' and not blocked`
    const { rows } = await this.knex.raw(
      `select kind, wait_ms from unnest(:kinds::text[]) kind, lateral (
        select 0 as wait_ms where exists (select ${waiting} and start_after <= now())
        union select 100 * ceil(10 * extract(epoch from start_after - now()))::int ${waiting}
          and start_after > now() and start_after <= now() + :withinMs * interval '1 millisecond') waits`,
      { kinds, withinMs },
    )
    return rows
  }

  /** pg-boss can look for one key only, so this reads its documented table, in the words of its unique index. */
  private select(kind: string, { keys, state, hasData }: TaskFilter): Knex.QueryBuilder {
    const jobs = this.knex(`${QUEUE_SCHEMA}.job`)
      .where({ name: kind })
      .whereRaw("policy = 'stately' and state in ('created', 'retry', 'active')")
    if (keys) jobs.whereRaw("coalesce(singleton_key, '') = any(?)", [keys])
    if (hasData) jobs.whereRaw("data -> 'data' is not null")
    return state ? jobs.whereRaw(state === "due" ? IS_DUE : `not ${IS_DUE}`) : jobs
  }
}
