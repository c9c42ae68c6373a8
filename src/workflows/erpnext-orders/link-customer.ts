import { MedusaError, Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { named } from "../../erpnext/client/fields"
import { linksOf } from "../../erpnext/orders/resolve"
import { clientOf } from "../../erpnext/resolve"
import type { Party } from "../../modules/erpnext-order/types"
import { repeatable } from "../erpnext/repeatable"

type LinkCustomerInput = { customer_id: string; party: Party }

const linkCustomerStep = createStep(
  "link-customer",
  repeatable(async (container, { customer_id, party }: LinkCustomerInput) => {
    await container.resolve(Modules.CUSTOMER).retrieveCustomer(customer_id)
    const client = await clientOf(container)
    const found = await client.get(party.doctype, party.name, named)
    if (!found)
      throw new MedusaError(
        MedusaError.Types.NOT_FOUND,
        `ERPNext has no ${party.doctype} “${party.name}”. Search again.`,
      )

    // The id in ERPNext is what keeps the link when the record is renamed.
    for (const doctype of ["Customer", "Lead"]) {
      const former = await client.list(doctype, named, { filters: [["medusa_id", "=", customer_id]] })
      for (const { name } of former) await client.update(doctype, name, { medusa_id: null }, named)
    }
    await client.update(party.doctype, found.name, { medusa_id: customer_id }, named)
    await linksOf(container).saveParty(customer_id, { doctype: party.doctype, name: found.name })
  }),
)

export const linkCustomerToErpnextWorkflow = createWorkflow("link-customer-to-erpnext", (input: LinkCustomerInput) => {
  return new WorkflowResponse(linkCustomerStep(input))
})
