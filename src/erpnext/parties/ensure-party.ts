import type { Party } from "../../modules/erpnext-order/types"
import { isErpnextError } from "../client/error"
import { named, text } from "../client/fields"
import { recordFailure } from "../failures"
import { withLock } from "../locks"
import { linksOf, type Sync } from "../resolve"
import { asName, type Buyer, buyerKey, displayName } from "./buyer"
import { customerGroupFor } from "./customer-group"
import { insertNew } from "./ensure-details"
import { findCustomer, findLead } from "./find-party"

/** A kind of failed record. */
export const NAMESAKE = "same_email"

/** Only the merchant can tell whether the buyer is the Customer whose email address they typed. */
async function noteSameEmail({ container, client }: Sync, buyer: Buyer, made: Party): Promise<void> {
  if (!buyer.email || !buyer.customer_id) return
  const rows = await client.list("Customer", named.extend({ email_id: text }), {
    filters: [["email_id", "=", buyer.email]],
    order_by: "creation asc",
  })
  const other = rows.find(({ name, email_id }) => name !== made.name && email_id?.toLowerCase() === buyer.email)
  if (!other) return
  await recordFailure(container, {
    ...{ kind: NAMESAKE, key: buyer.customer_id, severity: "warning", title: buyer.email },
    ...{ doctype: "Customer", docname: other.name, admin_path: `/customers/${buyer.customer_id}` },
    error: `A buyer gave the email address of the Customer ${other.name}. Anyone can type it, so they were booked as the new ${made.doctype} ${made.name}.`,
    advice: "If they are the same, link them on the customer's page. Their next orders then go to that Customer.",
  })
}

async function createCustomer(sync: Sync, buyer: Buyer, key: string): Promise<Party> {
  const doc = {
    customer_type: buyer.company ? "Company" : "Individual",
    customer_group: await customerGroupFor(sync),
    lead_name: (await findLead(sync, buyer))?.name,
    email_id: buyer.email,
    mobile_no: buyer.phone,
    medusa_id: buyer.customer_id,
    medusa_export_key: key,
  }
  const insert = async (customer_name: string): Promise<Party> => ({
    doctype: "Customer",
    name: await insertNew(sync, "Customer", { ...doc, customer_name }),
  })
  try {
    return await insert(displayName(buyer))
  } catch (error) {
    if (!isErpnextError(error) || (error.status !== 409 && error.excType !== "UniqueValidationError")) throw error
    // Either another worker was first, or the name is taken: ERPNext refuses that of a Customer Group.
    return (await findCustomer(sync, buyer)).party ?? insert(asName(`${displayName(buyer)} (${key.slice(0, 6)})`, 70))
  }
}

async function createLead(sync: Sync, buyer: Buyer): Promise<Party> {
  const doc = {
    first_name: buyer.first_name || displayName(buyer),
    last_name: buyer.last_name,
    company_name: buyer.company,
    mobile_no: buyer.phone,
    medusa_id: buyer.customer_id,
  }
  // ERPNext refuses a second Lead with one email address. The Lead's Contact has it either way.
  const isTaken = buyer.email && (await sync.client.count("Lead", [["email_id", "=", buyer.email]]))
  return { doctype: "Lead", name: await insertNew(sync, "Lead", { ...doc, email_id: isTaken ? null : buyer.email }) }
}

async function findOrCreate(sync: Sync, buyer: Buyer, otherwise: Party["doctype"]): Promise<Party> {
  const found = await findCustomer(sync, buyer)
  if (found.party) return found.party
  const lead = otherwise === "Lead" && (await findLead(sync, buyer))
  if (lead) return lead
  const made = await (otherwise === "Lead" ? createLead(sync, buyer) : createCustomer(sync, buyer, found.key))
  await noteSameEmail(sync, buyer, made)
  return made
}

/** The buyer's Customer. One who has none yet becomes a Customer or a Lead, as `otherwise` says. */
export function ensureParty(sync: Sync, buyer: Buyer, otherwise: Party["doctype"]): Promise<Party> {
  return withLock(sync.container, `buyer:${buyerKey(buyer)}`, async () => {
    const party = await findOrCreate(sync, buyer, otherwise)
    if (buyer.customer_id) await linksOf(sync.container).saveParty(buyer.customer_id, party)
    return party
  })
}
