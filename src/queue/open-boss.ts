import type { PgBoss, Queue } from "pg-boss" with { "resolution-mode": "import" }
import type { Knex } from "@medusajs/framework/mikro-orm/knex"
import type { Logger } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"

/** Its own, because pg-boss's tables have names such as `job` and `subscription`, which a host may use. */
export const QUEUE_SCHEMA = "merchant_suite_queue"

const DAY_SECONDS = 86_400
const NO_PRIVILEGE = "42501"

export const KIND_OPTIONS: Omit<Queue, "name"> = {
  // For each key, one task may wait while another runs.
  policy: "stately",
  // pg-boss's own retries are for a worker that died, so they come at once.
  heartbeatSeconds: 20,
  retryLimit: 1_000_000,
  expireInSeconds: 7 * DAY_SECONDS,
  // pg-boss would delete a task that has waited for two weeks.
  retentionSeconds: 3650 * DAY_SECONDS,
}

/**
 * Starts pg-boss, which makes and migrates its tables. It gets connections of its own: some of its statements begin a
 * transaction, and knex would hand such a connection to Medusa again after an error.
 */
export async function openBoss(knex: Knex, logger: Logger, isWorker: boolean): Promise<PgBoss> {
  // pg-boss is an ES module. Node's own `require` loads it, and Jest's, which a host's tests run under, does not.
  const load = process.getBuiltinModule("node:module").createRequire(__filename)
  const Boss: typeof PgBoss = load("pg-boss").PgBoss
  const { connection } = knex.client.config
  // "create schema if not exists" needs the privilege even where the schema is there.
  const { rows } = await knex.raw("select where to_regnamespace(?) is null", [QUEUE_SCHEMA])
  const boss = new Boss({
    ...{ ...connection, password: connection.password, max: 4, connectionTimeoutMillis: 30_000 },
    ...{ schema: QUEUE_SCHEMA, createSchema: rows.length > 0, schedule: false, registerInstance: false },
    ...{ supervise: isWorker, superviseIntervalSeconds: 10, monitorIntervalSeconds: 10, flowIntervalSeconds: 3600 },
  })
  boss.on("error", (error) => logger.warn(`The task queue could not use the database: ${error.message}`))
  try {
    return await boss.start()
  } catch (error) {
    await boss.stop({ graceful: false })
    if ((error as { code?: string }).code !== NO_PRIVILEGE) throw error
    throw new MedusaError(
      MedusaError.Types.NOT_ALLOWED,
      `The database user may not make the task queue's tables. As the database's owner, run: create schema ${QUEUE_SCHEMA} authorization <that user>`,
    )
  }
}
