import type { Party } from "../../modules/erpnext-order/types"
import { isErpnextError } from "../client/error"
import { named } from "../client/fields"
import { withLock } from "../locks"
import { linksOf, type Sync } from "../orders/resolve"
import { asName, type Buyer, buyerKey, displayName } from "./buyer"
import { findCustomer, findLead } from "./find-party"

async function createCustomer(sync: Sync, buyer: Buyer): Promise<Party> {
  const doc = {
    customer_type: buyer.company ? "Company" : "Individual",
    lead_name: await findLead(sync, buyer),
    email_id: buyer.email,
    mobile_no: buyer.phone,
    medusa_id: buyer.customer_id,
    medusa_export_key: buyerKey(buyer),
  }
  const insert = async (customer_name: string): Promise<Party> => ({
    doctype: "Customer",
    name: (await sync.client.insert("Customer", { ...doc, customer_name }, named)).name,
  })
  try {
    return await insert(displayName(buyer))
  } catch (error) {
    if (!isErpnextError(error) || (error.status !== 409 && error.excType !== "UniqueValidationError")) throw error
    // Either another worker was first, or the name is taken: ERPNext refuses that of a Customer Group.
    return (
      (await findCustomer(sync, buyer)) ?? insert(asName(`${displayName(buyer)} (${buyerKey(buyer).slice(0, 6)})`, 70))
    )
  }
}

async function ensureLead(sync: Sync, buyer: Buyer): Promise<Party> {
  const doc = {
    first_name: buyer.first_name || displayName(buyer),
    last_name: buyer.last_name,
    company_name: buyer.company,
    email_id: buyer.email,
    mobile_no: buyer.phone,
    medusa_id: buyer.customer_id,
  }
  return { doctype: "Lead", name: (await findLead(sync, buyer)) ?? (await sync.client.insert("Lead", doc, named)).name }
}

/** The buyer's Customer. One who has none yet becomes a Customer or a Lead, as `otherwise` says. */
export function ensureParty(sync: Sync, buyer: Buyer, otherwise: Party["doctype"]): Promise<Party> {
  return withLock(sync.container, `buyer:${buyerKey(buyer)}`, async () => {
    const create = otherwise === "Customer" ? createCustomer : ensureLead
    const party = (await findCustomer(sync, buyer)) ?? (await create(sync, buyer))
    if (buyer.customer_id) await linksOf(sync.container).saveParty(buyer.customer_id, party)
    return party
  })
}
