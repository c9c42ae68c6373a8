import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { Filter } from "../../../../erpnext/client/client"
import { named, text } from "../../../../erpnext/client/fields"
import { clientOf } from "../../../../erpnext/resolve"
import type { PartyMatch } from "../../../../modules/erpnext-order/types"
import { explainFaults } from "../explain-faults"

const TITLE_FIELDS = { Customer: "customer_name", Lead: "lead_name" } as const
const match = named.extend({ title: text, email: text })

export async function GET(req: MedusaRequest<unknown, { q: string }>, res: MedusaResponse): Promise<void> {
  const client = await clientOf(req.scope)
  const search = async (doctype: PartyMatch["doctype"]): Promise<PartyMatch[]> => {
    const title = TITLE_FIELDS[doctype]
    const rows = await client.list(doctype, match, {
      fields: ["name", `${title} as title`, "email_id as email"],
      or_filters: ["name", title, "email_id"].map((field): Filter => [field, "like", `%${req.validatedQuery.q}%`]),
      order_by: "modified desc",
      limit: 10,
    })
    return rows.map((row) => ({ ...row, doctype }))
  }
  const found = await explainFaults(Promise.all([search("Customer"), search("Lead")]))
  res.json({ parties: found.flat() })
}
