import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"

/** Reads with SQL, for questions that span modules and too many rows for Query. Values are bound to `:name`. */
export async function select<Row>(
  container: MedusaContainer,
  sql: string,
  values: Record<string, string | string[] | number | Date | null> = {},
): Promise<Row[]> {
  const connection = container.resolve(ContainerRegistrationKeys.PG_CONNECTION)
  return (await connection.raw<{ rows: Row[] }>(sql, values)).rows
}
