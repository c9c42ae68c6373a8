import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError, Modules } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import type { Party } from "../../modules/erpnext-order/types"
import { syncMembers } from "../catalogue/pricing/members"
import { ErpnextClient } from "../client/client"
import { named } from "../client/fields"
import { clearFailures } from "../failures"
import { clientOf, linksOf } from "../resolve"
import { prepareSaves } from "../saving/set-fields"
import { NAMESAKE } from "./ensure-party"

/** Shows the customer's id on the linked Customer alone, where that changes nothing else. The link holds without it. */
async function moveCustomerId(client: ErpnextClient, id: string, linked: string | null): Promise<void> {
  const former = await client.list("Customer", named, { filters: [["medusa_id", "=", id]] })
  const names = [...former.map(({ name }) => name).filter((name) => name !== linked), ...(linked ? [linked] : [])]
  const setFields = await prepareSaves(client, "Customer", names)
  for (const name of names) await setFields(name, { medusa_id: name === linked ? id : null })
}

/** The merchant's own choice of who a customer is in ERPNext. */
export async function linkCustomer(container: MedusaContainer, customerId: string, party: Party): Promise<void> {
  await container.resolve(Modules.CUSTOMER).retrieveCustomer(customerId)
  const client = await clientOf(container)
  const found = await client.get(party.doctype, party.name, named.extend({ creation: z.string() }))
  if (!found)
    throw new MedusaError(MedusaError.Types.NOT_FOUND, `ERPNext has no ${party.doctype} “${party.name}”. Search again.`)
  await linksOf(container).saveParty(customerId, { ...party, name: found.name, chosen: found.creation })
  await clearFailures(container, NAMESAKE, customerId)
  await syncMembers(container, [customerId])
  await moveCustomerId(client, customerId, party.doctype === "Customer" ? found.name : null)
}

/** Takes that choice back. ERPNext comes first, because an order would still find the Customer by the id on it. */
export async function unlinkCustomer(container: MedusaContainer, customerId: string): Promise<void> {
  await container.resolve(Modules.CUSTOMER).retrieveCustomer(customerId)
  if (!(await linksOf(container).findParty(customerId))) return
  await moveCustomerId(await clientOf(container), customerId, null)
  await linksOf(container).deleteErpnextPartyLinks(customerId)
  await syncMembers(container, [customerId])
}
