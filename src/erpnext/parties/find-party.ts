import type { z } from "@medusajs/framework/zod"
import type { PartyLink } from "../../modules/erpnext-order/types"
import type { Filter } from "../client/client"
import { named, text } from "../client/fields"
import { linksOf, type Sync } from "../resolve"
import { type Buyer, buyerKey } from "./buyer"

// Medusa does not verify an email address. So an address alone finds only what the shop itself made for it.

const partyRow = named.extend({ creation: named.shape.name, medusa_id: text })
const customerRow = partyRow.extend({ medusa_export_key: text, lead_name: text, payment_terms: text, tax_id: text })
type PartyRow = z.output<typeof partyRow>

const KEYS = 10
const TRADE_FIELDS = ["payment_terms", "tax_id"] as const

function clues({ customer_id }: Buyer, link: PartyLink | null): Filter[] {
  const known = { medusa_id: customer_id, creation: link?.chosen }
  return Object.entries(known).flatMap(([field, value]): Filter[] => (value ? [[field, "=", value]] : []))
}

/** The record that the merchant linked, under its name of today. */
function chosenAmong<Row extends PartyRow>(rows: Row[], link: PartyLink | null): Row | undefined {
  const twins = rows.filter(({ creation }) => creation === link?.chosen)
  return twins.find(({ name }) => name === link?.name) ?? twins[0]
}

const hasId = ({ medusa_id }: PartyRow, { customer_id }: Buyer): boolean =>
  medusa_id !== null && medusa_id === customer_id

export async function findLead({ container, client }: Sync, buyer: Buyer): Promise<PartyLink | null> {
  const stored = await linksOf(container).findParty(buyer.customer_id)
  const link = stored?.doctype === "Lead" ? stored : null
  const or_filters = clues(buyer, link)
  const leads = or_filters.length ? await client.list("Lead", partyRow, { or_filters, order_by: "creation asc" }) : []
  const chosen = chosenAmong(leads, link)
  const lead = chosen ?? leads.find((row) => hasId(row, buyer))
  return lead ? { doctype: "Lead", name: lead.name, chosen: chosen?.creation ?? null } : null
}

/** The buyer's Customer, or else the key for a new one. The merchant's link counts first. A name never counts. */
export async function findCustomer(
  sync: Sync,
  buyer: Buyer,
): Promise<{ party: PartyLink } | { party: null; key: string }> {
  const stored = await linksOf(sync.container).findParty(buyer.customer_id)
  const link = stored?.doctype === "Customer" ? stored : null
  const lead = stored?.doctype === "Lead" ? (await findLead(sync, buyer))?.name : null
  const keys = Array.from({ length: KEYS }, (_, turn) => buyerKey(buyer, turn))
  const or_filters: Filter[] = [...clues(buyer, link), ["medusa_export_key", "in", keys]]
  if (lead) or_filters.push(["lead_name", "=", lead])
  const rows = await sync.client.list("Customer", customerRow, { or_filters, order_by: "creation asc" })

  const withId = rows.filter((row) => hasId(row, buyer))
  // What the shop gives every new Customer does not make one a trade account.
  const isPlain = (row: (typeof rows)[number]): boolean =>
    TRADE_FIELDS.every((field) => !row[field] || row[field] === sync.settings.customer_fields[field]?.value)
  const isShopMade = (row: (typeof rows)[number]): boolean => keys.includes(row.medusa_export_key ?? "")
  // A record that the shop did not make has the id because the merchant linked it.
  const theirs = withId.filter((row) => buyer.has_account || !isShopMade(row))
  const chosen = chosenAmong(rows, link) ?? rows.find(({ lead_name }) => lead && lead_name === lead)
  const customer =
    chosen ??
    theirs.find(({ name }) => name === link?.name) ??
    theirs[0] ??
    withId.find(isPlain) ??
    rows.find((row) => isShopMade(row) && isPlain(row))
  if (customer) return { party: { doctype: "Customer", name: customer.name, chosen: chosen?.creation ?? null } }
  return { party: null, key: keys.find((key) => rows.every((row) => row.medusa_export_key !== key)) ?? keys[0] }
}
