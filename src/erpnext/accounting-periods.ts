import { z } from "@medusajs/framework/zod"
import { forKeys } from "../helpers/lists"
import type { ErpnextClient, Filter } from "./client/client"
import { check, named } from "./client/fields"

/** `doctypes` are those that it is closed for. */
export type AccountingPeriod = { name: string; start_date: string; end_date: string; doctypes: string[] }

const period = named.extend({ start_date: z.string(), end_date: z.string() })
const closedRow = z.object({ parent: z.string(), document_type: z.string(), closed: check })

export async function readPeriods(client: ErpnextClient, filters: Filter[]): Promise<AccountingPeriod[]> {
  const periods = await client.list("Accounting Period", period, { filters })
  const rows = await forKeys(
    periods.map(({ name }) => name),
    (names) =>
      client.list("Closed Document", closedRow, { parent: "Accounting Period", filters: [["parent", "in", names]] }),
  )
  return periods.map((each) => ({
    ...each,
    doctypes: rows.filter((row) => row.closed && row.parent === each.name).map((row) => row.document_type),
  }))
}
