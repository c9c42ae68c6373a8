import type { Party } from "../../modules/erpnext-order/types"
import type { Filter } from "../client/client"
import { named, text } from "../client/fields"
import { linksOf, type Sync } from "../orders/resolve"
import { type Buyer, buyerKey } from "./buyer"

const partyRow = named.extend({ medusa_id: text, email_id: text })
const customerRow = partyRow.extend({ medusa_export_key: text, lead_name: text })

function clues(buyer: Buyer, linked: string | undefined): Filter[] {
  const known = { name: linked, medusa_id: buyer.customer_id, email_id: buyer.email }
  return Object.entries(known).flatMap(([field, value]): Filter[] => (value ? [[field, "=", value]] : []))
}

const hasEmail = (row: { email_id: string | null }, { email }: Buyer): boolean => row.email_id?.toLowerCase() === email

export async function findLead({ container, client }: Sync, buyer: Buyer): Promise<string | null> {
  const link = await linksOf(container).findParty(buyer.customer_id)
  const linked = link?.doctype === "Lead" ? link.name : undefined
  const or_filters = clues(buyer, linked)
  const leads = or_filters.length ? await client.list("Lead", partyRow, { or_filters, order_by: "creation asc" }) : []
  const lead =
    leads.find(({ name }) => name === linked) ??
    leads.find(({ medusa_id }) => medusa_id && medusa_id === buyer.customer_id) ??
    leads.find((row) => hasEmail(row, buyer))
  return lead?.name ?? null
}

/** The merchant's link counts first, then the id, then the email address. A name never counts. */
export async function findCustomer({ container, client }: Sync, buyer: Buyer): Promise<Party | null> {
  const link = await linksOf(container).findParty(buyer.customer_id)
  const [linked, lead] = (["Customer", "Lead"] as const).map((type) => (link?.doctype === type ? link.name : undefined))
  const key = buyerKey(buyer)
  const or_filters: Filter[] = [...clues(buyer, linked), ["medusa_export_key", "=", key]]
  if (lead) or_filters.push(["lead_name", "=", lead])
  const rows = await client.list("Customer", customerRow, { or_filters, order_by: "creation asc" })
  const customer =
    rows.find(({ name, lead_name }) => name === linked || lead_name === lead) ??
    rows.find(({ medusa_id }) => medusa_id && medusa_id === buyer.customer_id) ??
    rows.find(({ medusa_export_key }) => medusa_export_key === key) ??
    rows.find((row) => hasEmail(row, buyer))
  return customer ? { doctype: "Customer", name: customer.name } : null
}
