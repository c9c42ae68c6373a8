import type { ExecArgs } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

const SWEPT = { order: "updated_at", capture: "created_at", refund: "created_at" }

/** The ERPNext sweep asks for the last minute of these tables of Medusa's, which have no index for that. */
export default async function indexOrderChanges({ container }: ExecArgs): Promise<void> {
  const knex = container.resolve(ContainerRegistrationKeys.PG_CONNECTION)
  for (const [table, column] of Object.entries(SWEPT)) {
    const name = `IDX_merchant_suite_${table}_${column}`
    // "concurrently" lets a running shop go on selling. If it is interrupted, it leaves an index that does not work.
    await knex.raw("drop index if exists ??", [name])
    await knex.raw("create index concurrently ?? on ?? (??)", [name, table, column])
  }
}
