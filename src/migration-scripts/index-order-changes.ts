import type { ExecArgs } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

const SWEPT = { order: "updated_at", capture: "created_at", refund: "created_at" }

/** The sweeps ask for the last minute of these tables of Medusa's, which have no index for that. */
export default async function indexOrderChanges({ container }: ExecArgs): Promise<void> {
  const knex = container.resolve(ContainerRegistrationKeys.PG_CONNECTION)
  for (const [table, column] of Object.entries(SWEPT))
    await knex.raw("create index if not exists ?? on ?? (??)", [`IDX_merchant_suite_${table}_${column}`, table, column])
}
